import { test } from 'node:test';
import { checksFor } from './helpers';

const { reads, fixes } = checksFor('typescriptreact');

test('the text of elements is prose, wherever JSX may be written', () => {
  for (const id of ['javascript', 'javascriptreact', 'typescriptreact'])
    checksFor(id).reads('f(<p className="xq">Don\'t // stop</p>); // Two', "Don't // stop", 'Two');
  fixes('const a = () => <>A «wrod»</>;', 'const a = () => <>A word</>;');
  checksFor('typescript').reads('const a = <Xq>zq; // One', 'One');
});

test('a sentence goes on past phrases, expressions and line breaks', () => {
  reads('<p>Hi {usr.nme}, see <b>th</b>is &amp; <code>xq</code>.</p>', 'Hi ▢, see this & ▢.');
  reads('<p>\n  See{" "}\n  <a\n    href="xq"\n  >the guide</a>\n  , then go.\n</p>', 'See \n\n\nthe guide, then go.');
  reads(
    '<ul>\n  <li>One</li>\n  <li>\n    <span>Two</span>\n    <span>Three</span>\n  </li>\n</ul>',
    'One',
    'Two',
    'Three',
  );
});

test('expressions are code, and may hold elements and comments', () => {
  reads('<div>{a > b ? <b>One</b> : xq.map((zq) => <i key={`}`}>Two</i>)}{/* Three */}</div>', 'One', 'Two', 'Three');
  reads('<Xq<Zq> a={() => b > c} d="e>\n f" // One\n  g={<p>Two</p>} {...h} />; xq', 'One', 'Two');
});

test('only attributes that people read are checked', () => {
  fixes(
    '<img src="wrod" alt="A «wrod»" data-title="teh" title=\'teh\' />',
    '<img src="wrod" alt="A word" data-title="teh" title=\'teh\' />',
  );
  reads('const title="xq";');
});

test('listings are code', () => {
  reads('<div><pre>xq <b>zq</b></pre><CodeBlock>qq</CodeBlock><style>{`a {}`}</style>One</div>', 'One');
});

test('comparisons and generics are no elements', () => {
  for (const line of [
    'if (a <b && c> d) xq;',
    'f = <T,>(xq: T) => zq;',
    'f = <T extends A>(xq) => zq;',
    'type F = <T>(xq: T) => zq;',
    'f<Xq>(zq); a << b;',
  ])
    reads(`${line}\nqq qz // One`, 'One');
});

test('an element that is not closed yet shows no code', () => {
  reads('function a() {\n  return (\n    <div>\n      One\n  );\n  xq(zq);\n}\n// Two', 'One', 'Two');
  reads('const a = <p>One\nconst xq = zq;', 'One');
  reads('f(<div>\n  <sp\n  <p>One</p>\n</div>, xq);', 'One');
});
