import { test } from 'node:test';
import { checksFor } from './helpers';

const reads = (languageId: string, text: string, ...paragraphs: string[]) =>
  checksFor(languageId).reads(text, ...paragraphs);

test('markup that is left out makes up no space before a mark', () => {
  reads('markdown', 'One [^1]. Two <!-- xq -->, three ![four](a.png).', 'One ▢. Two ▢, three ▢ four ▢.');
  reads('mdx', 'Press <Key>one</Key>!', 'Press  ▢ one ▢!');
  reads('html', '<p>See <a href="a">one </a>, or <img src="a">.</p>', 'See one ▢, or  ▢.');
  reads('latex', 'One \\label{a}. Two\\footnote{A note}, three', 'One ▢. Two ▢ A note ▢, three');
  reads('asciidoc', 'One [[a]]. Two', 'One ▢. Two');
  reads('typst', 'One <a>. Two', 'One ▢. Two');
  reads('markdown', 'One\n: Two\n  : three', 'One', 'Two', 'three');
});

test('a space that the writer put before a mark is kept', () => {
  reads('markdown', 'One , *two* .', 'One , two .');
  reads('html', '<p>One <b>two</b> .</p>', 'One two .');
});

test('items and columns are not run together', () => {
  reads('html', '<span>One,</span><span>two</span><label>th</label><b>ree</b>', 'One, two three');
  reads('plaintext', 'name\tthe    the', 'name ▢ the ▢ the');
});

test('the text of a link that is a word of its address is a name', () => {
  reads('markdown', '[Xq](https://a.org/xq), [zq](https://a.org/b#zq) or [qq](qq.md)', '▢, zq or qq');
  reads('restructuredtext', '`xq-zq <https://a.org/xq-zq>`__ or `qq <https://a.org>`__', '▢ or qq');
});
