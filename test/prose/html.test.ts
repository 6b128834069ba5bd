import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checksFor, open } from './helpers';

const { reads, fixes } = checksFor('html');

test('blocks are paragraphs, and phrases are part of them', () => {
  reads(
    '<!DOCTYPE html><title>Maps</title><h1>One</h1><p>Two <em>and\n  a</em> half<br>more<ul><li>x<li>y</ul>',
    'Maps',
    'One',
    'Two and\na half more',
    'x',
    'y',
  );
  reads('<a href="/hm">Home</a><a href="/abt">About</a><button>Go</button>', 'Home About', 'Go');
});

test('code, scripts, comments and templates are skipped', () => {
  reads(
    '<p>Run <code>mk <b>dr</b></code> now<!-- xq --></p><pre>zq<p>qq</pre><script>a = "<p>xq"</script><style>p{}</style>',
    'Run ▢ now',
  );
  reads(
    '<p>Hi {{ usr.nme }}, {% if xq %}see https://xq.example/zq<svg><svg></svg><text>qq</text></svg>',
    'Hi ▢, ▢see ▢ ▢',
  );
  reads('<p>Hi <?php xq($a->zq) ?> there', 'Hi ▢ there');
  reads('<p>The 21<sup>st</sup> day', 'The 21▢ day');
});

test('only attributes that people read are checked', () => {
  fixes('<img src="wrod" alt="A «wrod»" title=\'teh\'>', '<img src="wrod" alt="A word" title=\'teh\'>');
});

test('words broken by tags or entities are read whole', () => {
  reads('<p><b>C</b>af&eacute; won&#39;t hy&shy;ph<wbr>en', "Café won't hyphen");
  fixes('<p><b>«R</b>emtoe» «dosn&rsquo;t»', '<p><b>R</b>emote doesn&rsquo;t');
});

test('half-typed markup hides little', () => {
  reads('<title>Maps</', 'Maps</');
  reads('<p>Use <code>xq<p>Still read, as 1 < 2 <a hrf="zq', 'Use ▢', 'Still read, as 1 < 2');
});

test('a text without tags is read in stretches that lose no word', () => {
  assert.equal(open('html', 'a wrod '.repeat(9000)).document.findings().length, 9000);
});

test('code between template tags is not prose', () => {
  reads('<p>One.</p>{% highlight html %}a b<p>c d</p>{% endhighlight %}<p>Two.</p>', 'One.', 'Two.');
});

test('a formula is one word', () => {
  reads('<p>Take \\(xq\\) or $$zq$$.</p>', 'Take ▢ or ▢.');
});
