import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CheckedDocument } from '../../server/src/document/checkedDocument';
import { fakeEngine } from './fakeEngine';
import { checksFor } from './helpers';

for (const id of ['html', 'vue', 'svelte', 'astro']) {
  const { reads, fixes } = checksFor(id);

  test(`${id}: the comments of scripts and styles are read, and nothing else in them is`, () => {
    reads(
      '<p>One</p><script>\n// Two\n// more\nlet xq = "<p>zq"; /* Three */</script>Four',
      'One',
      'Two\nmore',
      'Three',
      'Four',
    );
    reads('<style>a { b: url(//xq) } /* One */</style><style lang="scss">// Two</STYLE>Three', 'One', 'Two', 'Three');
    reads('<script lang="ts">const a = <Xq>zq; // One\n</script><script src="a"></script>Two', 'One', 'Two');
    reads('<script type="application/ld+json">// xq</script><pre><script>// zq</script></pre>');
  });

  test(`${id}: a word that the script uses as a name is spared`, () => {
    fixes('<script>let wrod; // «teh» wrod\n</script>', '<script>let wrod; // the wrod\n</script>');
  });
}

test('a comment in a page is judged as a comment, and the text of JSX as prose', () => {
  const registersIn = (id: string, text: string, edited = text) => {
    const review = fakeEngine().engine.review();
    const registers: unknown[] = [];
    const addParagraph = (isCode?: boolean) => (registers.push(isCode), review.addParagraph());
    const document = new CheckedDocument({ review: () => ({ ...review, addParagraph }) } as never, id, text);
    document.check();
    document.edit({ start: 0, end: text.length, text: edited });
    document.check();
    return registers;
  };
  assert.deepEqual(registersIn('html', 'One<script>// Two</script>'), [undefined, true]);
  assert.deepEqual(registersIn('javascript', '// One', '<p>One</p>'), [undefined, false]);
});

test("Vue's other languages are skipped", () => {
  checksFor('vue').reads('<template lang="pug">\np xq\n</template>\n<i18n>{ "zq": "qq" }</i18n><p>One</p>', 'One');
});

test("Svelte's expressions and blocks are code", () => {
  const { reads } = checksFor('svelte');
  reads('<p on:click={() => a > "}" && xq}>Hi {usr.nme}, it\'s {a <b ? `\n}` : zq}.</p>', "Hi ▢, it's ▢.");
  reads('<p>{#if a < b}One{:else}Two{/if}</p>', '▢ One ▢ Two ▢');
  reads('<p title="One {xq zq}"><p>Two { three', '▢ One ▢ ▢', 'Two { three');
});

test("Astro's front matter is a program, and its expressions may hold elements", () => {
  const { reads } = checksFor('astro');
  reads('---\n// One\nconst xq = <T>(zq) => "<p>qq";\n---\n<h1>Two</h1>', 'One', 'Two');
  reads("<ul>{xq.map((zq) => (\n<li>It's {zq}<br>one<!-- qq --></li>\n))}</ul><p>Two</p>", "It's ▢ one", 'Two');
});
