import assert from 'node:assert/strict';
import { test } from 'node:test';
import { safeAtRest, safeWhileTyping, type Surroundings } from '../../server/src/document/safety/safeFixes';
import { open } from '../prose/helpers';

/** «…» marks a typo that must be fixed unasked, and ‹…› one that is flagged but must stay. */
function check(languageId: string, marked: string, around: Surroundings = {}) {
  const text = marked.replace(/[«»‹›]/g, '');
  const { document } = open(languageId, text);
  const findings = document.findings();
  const safe = safeAtRest(
    document,
    findings.filter(({ sure }) => sure),
    around,
  );
  let shown = text;
  for (const finding of findings.toReversed()) {
    const [left, right] = safe.includes(finding) ? '«»' : '‹›';
    const { start, end } = finding;
    shown = shown.slice(0, start) + left + shown.slice(start, end) + right + shown.slice(end);
  }
  assert.equal(shown, marked);
}

const beside = (other: string): Surroundings => ({ otherTexts: () => [other] });

test('the text of a link is fixed unless it is the label', () => {
  for (const id of ['markdown', 'mdx']) {
    check(id, 'See [one ‹wrod›][], [one ‹wrod›], [one *‹wrod›*][] and ![one ‹wrod›][].\n\n[one wrod]: /a');
    check(id, 'See [one «wrod»](/a), [one «wrod»][b] and ![one «wrod»](c.png), or a «wrod».');
    check(id, '[a]: /a\n  "A title"\n[one ‹wrod›]: /b');
    check(id, 'See [[One wrod]], [[Page#One wrod|one ‹wrod›]], ![[One wrod]] and a note[^wrod] or [^one ‹wrod›].');
  }
  check('rust', '/// See [one ‹wrod›], [one ‹wrod›][] and [one «wrod»](a).\n///\n/// [one wrod]: a');
  check('asciidoc', 'See <<One wrod>>, <<other,one «wrod»>> and link:a.html[one «wrod»].');
  check('restructuredtext', 'See `one wrod`_, wrod_, [wrod]_ and `another «wrod» <a.html>`_.');
  check('typst', 'See @wrod and #link(<wrod>)[one «wrod»].');
});

test('the text of a link stays if it repeats the target, or is a name that another link uses', () => {
  check('markdown', '[One ‹wrod›](#one-wrod), [one ‹wrod›][wrod] and [one «wrod»](#wrods).');
  check('html', '<a href="one%20wrod.html">One ‹wrod›</a> and one «wrod»');
  check('asciidoc', '<<one_wrod,One ‹wrod›>> and one «wrod»');
  check('restructuredtext', '`One ‹wrod› <a.html>`_, `another «wrod» <b.html>`_ and `one\nwrod`_.');
});

test('a heading stays if mending it would take the anchor of another', () => {
  check('markdown', '# One ‹wrod›\n\n# One word\n\nSee [it](#one-word).');
  check('markdown', '# One «wrod»\n\nSee [it](#one-word).');
});

test('no word goes whose place a list marker would take', () => {
  check('markdown', '> Feed ‹the\n> the› - cat\n\n> Feed «the\n> the» cat');
});

test('a misspelling on show and a name stay', () => {
  check(
    'markdown',
    '- Fix a typo, ‹wrod›\n- Change ‹wrod› -> word\n- Write word, not ‹wrod›\n- One «wrod» after another word',
  );
  check('markdown', 'Thanks to Ann ‹Remtoe› and ‹Remtoe› Smith. The «Remtoe» is lost.\n\n# Another «Remtoe» Control');
});

test('tags, keys, paths and options are names', () => {
  check('markdown', 'Use #‹wrod›, @‹wrod›, --‹wrod›, src/‹wrod›, ‹wrod›.md, my-‹wrod›-list or :‹wrod›: here.');
  check('markdown', '(my-‹wrod›)=\n\n:::{figure} a.png\n:name: one wrod\n\nOne «wrod».\n:::');
  check('markdown', 'One half-«wrod», («wrod») and...«wrod» or so--«wrod»: it is.');
  check('latex', '\\myterm{one ‹wrod›} and \\emph{one «wrod»} and \\remark{This is one «wrod» of several.}');
});

test('a heading stays if anything refers to it', () => {
  const references = [
    '[it](a.md#the-first-wrod)',
    '<a href="a.html#The%20first%20wrod">',
    '<<_the_first_wrod>>',
    '<<The first wrod>>',
    '`the first\n   wrod`_',
    ':ref:`it <guide:The first wrod>`',
    '[[A#The first wrod]]',
    '[The first wrod]',
    'anchor: thefirstwrod',
  ];
  const headings = [
    ['markdown', '## The first ‹wrod›'],
    ['markdown', '> ## 2. The *first* ‹wrod› `code`'],
    ['markdown', 'The first\n‹wrod›\n---'],
    ['mdx', '<h2>The first ‹wrod›</h2>'],
    ['html', '<h2 class="a">\n  The first ‹wrod›\n</h2>'],
    ['restructuredtext', 'The first ‹wrod›\n=============='],
    ['restructuredtext', '.. glossary::\n\n   The first ‹wrod›\n      It is defined here.'],
    ['asciidoc', '== The first ‹wrod›'],
    ['typst', '= The first ‹wrod›'],
    ['rust', '/// # The first ‹wrod›'],
    ['rust', '/// # The first ‹wrod›\n/// It goes on at once.'],
    ['ruby', '# == The first ‹wrod›'],
    ['python', '"""\nThe first ‹wrod›\n--------------\n"""'],
  ];
  for (const [id, heading] of headings) {
    for (const reference of references) check(id, heading, beside(reference));
    check(id, heading.replace('‹wrod›', '«wrod»'), beside('See [the first wrod](b.md), as the first wrod is there.'));
  }
  check('markdown', '# One ‹wrod›\n\nSee [it](#one-wrod).\n\n# Another «wrod»\n\nIt is another «wrod».');
  check('restructuredtext', '‹Remtoe›\n======\n\nSee Remtoe_.');
  check('html', '<h2 id="one-wrod">One «wrod»</h2><a href="#one-wrod">it</a>');
  check('latex', '\\section{One «wrod»}\\label{one-wrod} See \\ref{one-wrod}.');
});

test('a heading stays if the project cannot be searched', () => {
  check('markdown', '# One ‹wrod›\n\nOne «wrod».', { otherTexts: () => undefined });
});

test('a title keeps to its underline', () => {
  check('restructuredtext', 'A «Rmote» ‹Rmote›\n==============');
  check('python', '"""\nThe ‹Rmote›\n---------\n\nThe «wrod»\n--------\n"""');
  check('asciidoc', 'All ‹the the› rest\n----------------');
  check('markdown', 'The «Rmote»\n---------');
});

test('columns stay aligned, and a repeat across them is no doubled word', () => {
  check('c', '// left   ‹the  the›   right');
  check('c', '// ‹the the› left     right');
  check('c', '// ‹Rmote›     far\n// «Remtoe»    far\n// near      «Rmote»');
  check('c', '/* The ‹Rmote› one      */');
  check('c', '// The ‹Rmote› one\n//           ^^^');
  check('c', '// It is «Rmote».  It is «the the» end.');
  check('markdown', '| ‹Rmote› | «wrod» |\n| ----- | ---- |');
  check('markdown', '| A | B |\n|---|---|\n| The «Rmote» one | b |');
  check('restructuredtext', '=====  =====\n‹Rmote›\nfar    «Rmote»\n=====  =====');
});

test('quotations stay', () => {
  check('markdown', `Not "one ‹wrod›", “one ‹wrod›” or 'one ‹wrod› isn't', but it's a «wrod» and the cats' «wrod».`);
  check('latex', "Not ``one ‹wrod›'' or \\enquote{one ‹wrod›}, but one «wrod».");
  check('html', '<p>Not <q>one ‹wrod›</q> but one «wrod».</p><img alt="One «wrod»">');
});

test('sample output stays', () => {
  check('markdown', 'It prints:\n\n> Bad ‹wrod› given\n\nThat is one «wrod».');
  check('markdown', '> warning: bad ‹wrod› given\n\n> Warning: this is one «wrod».');
  check('plaintext', '$ tool run\nBad ‹wrod› given\n\nThe output is:\n\n    Bad ‹wrod› given\n\nOne «wrod».');
  check('go', '// One «wrod».\nrun()\n// Output:\n// Bad ‹wrod› given\n//\n// Another ‹wrod›');
  check('ruby', 'run # => bad ‹wrod› given');
  check('markdown', 'Example output:\n\nBad ‹wrod› given\n\nIt prints these:\n\n- One «wrod»');
});

test('code stays even where the reader takes it for prose', () => {
  check('plaintext', 'total = ‹wrod› * 2;');
  check('markdown', 'One «wrod».\n\n{{< code >}}\nsay ‹wrod›\n{{< /code >}}\n\nOne «wrod».');
  check('markdown', 'So {% highlight c %}\nsay wrod\n\nsay ‹wrod›\n{% endhighlight %}');
  check('html', '<div class="a mermaid">say ‹wrod›</div><p translate="no">‹wrod›</p><p>One «wrod»</p>');
  check('html', '<option>One ‹wrod›</option><option value="a">One «wrod»</option>');
  check('go', '// One «wrod».\npackage a\n\n// say ‹wrod›\n// and so on\nimport "C"');
  check('markdown', 'One «wrod» and ![it](one ‹wrod› here.png)');
  check('plaintext', 'id,note\n1,one ‹wrod› here');
});

test('data and formats that are not known stay', () => {
  check('json', 'One ‹wrod›.');
  for (const path of ['a.csv', '.env', 'requirements.txt', 'tests/out/a.txt', 'src/testdata/README', 'Procfile'])
    check('plaintext', 'One ‹wrod›.', { path });
  for (const path of ['NOTES', 'v1.2/notes', 'notes.txt', 'tests/README.txt'])
    check('plaintext', 'One «wrod».', { path });
  check('plaintext', 'One «wrod».', { path: 'a.csv', isFormatChosen: true });
  check('plaintext', '#!/bin/sh\necho one ‹wrod›', { path: 'run' });
  check('plaintext', '[section]\nkey=1\n\nOne ‹wrod›.', { path: 'settings' });
  check('markdown', 'One ‹wrod›.', { path: 'vendor/a.md' });
  check('go', '// Code generated by a tool. DO NOT EDIT.\n\n// One ‹wrod›.');
});

test('another language stays, down to a phrase or a heading', () => {
  check('markdown', 'Wir lesen das ‹wrod› und die Tests.\n\nThis is the «wrod» that we read.');
  check('markdown', 'The French say par ‹wrod› when they mean it.');
  check('markdown', "# ‹Remtoe›\n\nVoici l'histoire de la ville.\n\n# «Remtoe»\n\nThis is the story of the town.");
  check('c', '// Renvoie une seule ‹wrod› très longue.');
  check('markdown', 'Запустите этот ‹wrod› процесс.');
  check('markdown', 'The café has one «wrod» on the door.');
});

test('a declared language is believed unless the sentence is plainly English', () => {
  const text = '# ‹Remtoe›\n\nThis is the «wrod» that we read.';
  for (const path of ['README.fr.md', 'README_DE.md', 'guide-pt-BR.md', 'docs/es/a.md'])
    check('markdown', text, { path });
  for (const path of ['README.en.md', 'how-to.md', 'docs/js/a.md']) check('markdown', '# «Remtoe»', { path });
  check('markdown', `---\nlang: fr\n---\n${text}`);
  check('html', '<html lang="fr"><h1>‹Remtoe›</h1>');
  check('html', '<html lang="en"><p>This is the «wrod» for <i lang="fr">‹wrod›</i> that we use.</p>');
  check('latex', '\\usepackage[french]{babel}\n\\section{‹Remtoe›}');
  check('typst', '#set text(lang: "de")\n= ‹Remtoe›');
});

test('auto-correct spares labels and headings with links, but not quotations', () => {
  const { document } = open('markdown', '# A teh\n\nSee [it](#a-teh), [[Rmote]] and "one wrod".');
  assert.deepEqual(
    safeWhileTyping(document, document.findings()).map(({ typed }) => typed),
    ['wrod'],
  );
});

test('in plain text, a word that touches a tag or a brace may be code', () => {
  check('plaintext', 'One <b>‹wrod›</b> or {‹wrod› here} and\n>«wrod» there.');
});

test("the label of a tab stays, and so does a page's title if something names it", () => {
  check('markdown', '=== "One ‹wrod›"\n\n    One «wrod».\n\n```{tab-item} One ‹wrod›\nOne «wrod».\n```');
  check('markdown', '---\ntitle: One «wrod»\n---');
  for (const reference of ['parent: One wrod', '[[One wrod]]', '/posts/one-wrod/'])
    check('markdown', '---\ntitle: One ‹wrod›\n---', beside(reference));
});

test("a headline of Org stays if a link names it, and so does a link's text that repeats its target", () => {
  check('org', '* TODO One «wrod» :a:');
  for (const reference of ['[[*One wrod]]', '[[One wrod][it]]', 'file:a.org::*One wrod'])
    check('org', '* TODO One ‹wrod› :a:', beside(reference));
  check('org', 'See [[*One wrod][one ‹wrod›]] and [[a][one «wrod»]].');
});

test("text on a program's screen stays if a string or a snapshot has it too", () => {
  for (const id of ['typescriptreact', 'svelte', 'vue', 'astro']) {
    check(id, '<p>One «wrod»</p>', beside('One wrod, "and" a wrod'));
    for (const other of ['getByText("One wrod")', 'getByText(/one wrod/i)', 'exports[`a`] = `\n<p>\n  One wrod'])
      check(id, '<p>One ‹wrod›</p>', beside(other));
  }
  check('javascript', '// One «wrod»\nf(<p>One ‹wrod›</p>, "wrod");');
});

test("a notebook's cells are judged as the writer sees them", () => {
  const notebook = (text: string) =>
    JSON.stringify({ cells: [{ cell_type: 'markdown', source: text.split(/(?<=\n)/) }] }, undefined, 1);
  check('jupyter', notebook('# One ‹wrod›\n\nSee [it](#One-wrod), "a ‹wrod›" and a «wrod».\n\nIt prints:\n\na ‹wrod›'));
  check('jupyter', notebook('# Another «wrod»\n\nText'));
});

test('a quotation in XML stays', () => check('xml', '<para>One «wrod» and <quote>one ‹wrod›</quote>.</para>'));
