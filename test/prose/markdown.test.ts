import { test } from 'node:test';
import { checksFor } from './helpers';

const { reads } = checksFor('markdown');

test('headings, items, quotes and footnotes are paragraphs without their markers', () => {
  reads('# One #\n\nTwo\n===\n\n- three\n  more\n- [x] four\n  1. five', 'One', 'Two', 'three\nmore', 'four', 'five');
  reads('> one\n> two\nlazy\n>\n> > three', 'one\ntwo\nlazy', 'three');
  reads(
    'A claim[^src] stands.\n\n[^src]: Somewhere\n\n    And more.\n[^2]: Again',
    'A claim stands.',
    'Somewhere',
    'And more.',
    'Again',
  );
  reads('> [!NOTE]\n> Mind the step.', '▢\nMind the step.');
});

test('each table cell is a paragraph', () => {
  reads('| Name | Use |\n|---|:-:|\n| `x` | a \\| b |', 'Name', 'Use', 'a | b');
  reads('Name | Use\n--- | ---\nsaw | cuts', 'Name', 'Use', 'saw', 'cuts');
  reads('Before\n| Name | Use |\n|---|---|\n| saw | cuts', 'Before', 'Name', 'Use', 'saw', 'cuts');
  reads('either | or\nboth', 'either | or\nboth');
});

test('code is skipped, and keeps its place in a sentence', () => {
  reads('Run `mk dr` or ``a ` b`` now.\n\n```sh\nxq\n\nzq\n```\n\n    qq\n\nDone.', 'Run ▢ or ▢ now.', 'Done.');
  reads('Press <kbd>Ctl</kbd> in <CODE class="x">fo\nba</CODE>.', 'Press ▢ in ▢.');
  reads(
    'One\n<pre>\nxq\n\n# zq\n</pre> two\n\n<div><script>\nlet a\n\nlet b\n</script></div>\n\n<style>p {}</style>',
    'One',
    'two',
  );
  reads('Hello {{ usr.nme }} there\n\n# Title {#ttl}', 'Hello ▢ there', 'Title ▢');
});

test('of links and images only the text is read', () => {
  reads(
    'See [the guide](gd.md "Ttl"), [this][lbl] and [that].\n\n[lbl]: ../xq "Ttl"\n[that]: <a b>',
    'See the guide, this and [that].',
  );
  reads('Go to <https://xq.example> or https://xq.example/_a_/b, or (www.xq.example).', 'Go to ▢ or ▢, or (▢).');
  reads('A logo ![logo of *ours*](lg.png)', 'A logo ▢ logo of ours ▢');
  reads('[one](a)[two](b) and cells[row][col]', 'one two and cells[row]');
  reads('[Aside]: this is no definition', '[Aside]: this is no definition');
  reads('[[full] text](../xq)', '[full] text');
});

test('math is skipped and money is not', () => {
  reads('Let $a_i * b$ and $$c_j$$ be.\n\n$$\n\\frc{a}\n+ b\n$$\nThen stop.', 'Let ▢ and ▢ be.', 'Then stop.');
  reads('So $$ a\n= b\n$$\nholds.', 'So ▢\nholds.');
  for (const money of ['Pay $5 now or $7 later.', 'From $5-$7 each.', 'Set $HOME and $PATH.', 'It is 5$ or 7$ each.'])
    reads(money, money);
});

test('the data of front matter is skipped, but not prose between rules', () => {
  reads('---\nttl: xq\n\ntgs:\n  - zq\n---\nBody', 'Body');
  reads('\uFEFF+++\r\nttl = "xq"\r\n+++\r\nBody', 'Body');
  reads('---\n\nFirst part.\n\n---\n\nSecond part.', 'First part.', 'Second part.');
  reads('\uFEFF# Title', 'Title');
});

test('HTML gives its prose and hides its tags and comments', () => {
  reads('<div clss="xq">\nSome <b>bo</b>ld<br>text\n</div>', 'Some bold text');
  reads('<table>\n  <tr>\n    <td>one</td><td>two</td>\n  </tr>\n</table>', 'one', 'two');
  reads('One <!-- xq --> two\n<!--\nzq\n\nqq\n--> three', 'One  two', 'three');
  reads('Give a <path> here', 'Give a ▢ here');
  reads('> <p>\n> quoted\n> text</p>', 'quoted\ntext');
});

test('words broken by markup, entities or escapes are read whole', () => {
  reads('**R**emote un*believ*able ~~o~~ld', 'Remote unbelievable old');
  reads("isn&apos;t caf&eacute; don&#8217;t hy&shy;phen &nosuch; can\\'t", "isn't café don’t hyphen ▢ can't");
  reads('one\\\ntwo  \nthree', 'one\ntwo\nthree');
});

test('half-typed markup hides no prose and shows no code', () => {
  reads('Some **bold and [link and `code', 'Some **bold and [link and `code');
  reads('See [the guide](../gd/instl', 'See [the guide▢');
  reads('See <a hrf="xq', 'See');
  reads('$$\n\\frc\n\nStill read.', 'Still read.');
  reads('---\nStill read.', 'Still read.');
});

test('every kind of line break gives the same prose', () => {
  const text =
    '---\na: b\n---\nTitle\n---\none\ntwo\n\n- three\n  four\n\na | b\n-|-\nc | d\n\n```\nxq\n```\n[x]: y\n# End\n';
  for (const lineBreak of ['\n', '\r\n', '\r']) {
    reads(text.replaceAll('\n', lineBreak), 'Title', 'one\ntwo', 'three\nfour', 'a', 'b', 'c', 'd', 'End');
  }
});

test("VS Code's prompt, instructions, agent and skill files are Markdown", () => {
  for (const languageId of ['prompt', 'instructions', 'chatmode', 'chatagent', 'skill'])
    checksFor(languageId).reads('---\nmode: xq\n---\n# Read `zq` first\n', 'Read ▢ first');
});

test('code between template tags or in a colon fence is not prose', () => {
  reads('One.\n{% highlight ruby %}\ndef a\n\n  b c\nend\n{% endhighlight %}\nTwo.', 'One.', 'Two.');
  reads('{{< highlight go "linenos=table" >}}\na b\n\nc d\n{{< /highlight >}}\n\nTwo.', 'Two.');
  reads('Run {% highlight sh %}a b{% endhighlight %} now.', 'Run ▢ now.');
  reads(':::{code-block} python\na b\n\nc d\n:::\n\n::::python\ne f\n::::\nTwo.', 'Two.');
  reads(':::{note}\n\nTwo.\n\n:::', 'Two.');
});

test('output in a colon fence, and a listing in a raw block, are not prose either', () => {
  reads(':::console\nxq\n:::\n\n:::{program-output} a\nzq\n:::\n\nOne', 'One');
  reads('{% raw %}{% highlight c %}\nxq\n\nzq\n{% endhighlight %}\n\nOne', 'One');
});
