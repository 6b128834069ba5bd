import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { sandbox } from '../support/sandbox';
import { stet } from './stet';

const PAGES = ['a.md', 'b.md'];
const PHRASES = [
  'the parcel that we received',
  'setting up the environment',
  'a separate list of changes',
  'what is necessary for the release',
  'the most important questions',
  'how the government works',
  'a different kind of problem',
  'the information that you need',
];

/** A slip of the finger in a phrase's longest word, a doubled word, or no slip. */
const phrase = fc
  .tuple(fc.constantFrom(...PHRASES), fc.nat(3), fc.integer({ min: 2, max: 4 }))
  .map(([text, slip, at]) => {
    const word = text.split(' ').reduce((a, b) => (b.length > a.length ? b : a));
    const swapped = word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2);
    return slip === 0 ? text : slip === 1 ? text.replace('the ', 'the the ') : text.replace(word, swapped);
  });

const slug = (title: string) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const HEADINGS = [
  (title: string) => `# ${title}`,
  (title: string) => `### ${title} ###`,
  (title: string) => `${title}\n---`,
  (title: string) => `> ## ${title}`,
  (title: string) => `## ${title.replace(/^\w+/, '*$&*')}`,
];
/** Each gives a piece of a sentence, and the definition that it needs. */
const INLINES: ((text: string, other: string, target: string) => string[])[] = [
  (text) => [text],
  (text) => [`**${text}**`],
  (text) => [`\`${text}\``],
  (text) => [text.replace(' ', '\n')],
  (text) => [`${text} in the\nthe - end`],
  (text, _, target) => [`[${text}](${target})`],
  (text, other, target) => [`[${text}](${target} "${other}")`],
  (text, _, target) => [`<a href="${target}">${text}</a>`],
  (text, other, target) => [`[${text}][${other}]`, `[${other}]: ${target}`],
  (text, _, target) => [`[${text}][]`, `[${text}]: ${target}\n  "A title"\n[unused ${text}]: ${target}`],
  (text, _, target) => [`[${text}]`, `[${text.toUpperCase()}]:\n  ${target}`],
  (text, _, target) => [`[${text.replace(' ', '\n')}]`, `> [${text}]: <${target}>`],
  (text, _, target) => [`[*${text}*][]`, `- [*${text}*]: ${target}`],
  (text, _, target) => [`![${text}][]`, `[${text}]: ${target}`],
  (text, other, target) => [`[![${other}](${target}) ${text}][${text}]`, `[${text}]: ${target}`],
];
const CONTAINERS = [
  (text: string) => text,
  (text: string) => `> ${text.replaceAll('\n', '\n> ')}`,
  (text: string) => `1. ${text.replaceAll('\n', '\n   ')}`,
  (text: string) => `| One | Two |\n| --- | --- |\n| ${text.replaceAll('\n', ' ')} | Three |`,
];

const section = fc.record({
  page: fc.nat(PAGES.length - 1),
  title: phrase,
  heading: fc.constantFrom(...HEADINGS),
  container: fc.constantFrom(...CONTAINERS),
  inlines: fc.array(fc.tuple(fc.constantFrom(...INLINES), phrase, phrase, fc.nat(99)), { minLength: 1, maxLength: 2 }),
});

/** The texts of pages that link to their own and each other's headings. */
const project = fc.tuple(fc.array(section, { minLength: 3, maxLength: 6 }), fc.boolean()).map(([sections, isCrlf]) =>
  PAGES.map((_, own) => {
    const blocks = sections
      .filter(({ page }) => page === own)
      .flatMap(({ title, heading, container, inlines }) => {
        const made = inlines.map(([inline, text, other, choice]) => {
          const linked = sections[choice % sections.length];
          return inline(text, other, `${linked.page === own ? '' : PAGES[linked.page]}#${slug(linked.title)}`);
        });
        const sentence = `Please read about ${made.map(([piece]) => piece).join(' and about ')} before you start.`;
        return [heading(title), container(sentence), ...made.flatMap(([, definition]) => definition ?? [])];
      });
    return `${blocks.join('\n\n')}\n`.replaceAll('\n', isCrlf ? '\r\n' : '\n');
  }),
);

const renderer = new MarkdownIt({ html: true });

/** What a renderer that shares no code with Stet makes of the pages. A link gives the number of its heading. */
function rendered(texts: string[]) {
  const pages = texts.map((text) => renderer.render(text));
  const anchors = pages.map((html) =>
    [...html.matchAll(/<h\d>(.*)<\/h\d>/g)].map(([, title]) => slug(title.replace(/<.*?>/g, ''))),
  );
  return {
    anchors: anchors.flat(),
    structure: pages.map((html) => html.replace(/ alt=".*?"/g, '').match(/<code>.*?<\/code>|<.*?>/g)),
    links: pages.flatMap((html, own) =>
      [...html.matchAll(/(?:href|src)="(.*?)#(.*?)"/g)].map(([, page, anchor]) =>
        anchors[page ? PAGES.indexOf(page) : own].indexOf(anchor),
      ),
    ),
  };
}

test('fixing Markdown keeps its structure, and every link leads where it did', () => {
  const projects = fc.sample(project, { seed: 1995, numRuns: Number(process.env.STET_PROPERTY_RUNS ?? 100) });
  const files = projects.flatMap((texts, index) => [
    [`${index}/.git/HEAD`, ''],
    ...texts.map((text, page) => [`${index}/${PAGES[page]}`, text]),
  ]);
  const folder = sandbox(Object.fromEntries(files));
  const { stderr } = stet(folder, 'fix --no-project-terms .');

  let mendedHeadings = 0;
  for (const [index, texts] of projects.entries()) {
    const fixed = PAGES.map((page) => readFileSync(join(folder, `${index}`, page), 'utf8'));
    const [before, after] = [rendered(texts), rendered(fixed)];
    const shown = [...texts, ...fixed].join('\n=====\n');
    assert.ok(!before.links.includes(-1), shown);
    assert.deepEqual([after.structure, after.links], [before.structure, before.links], shown);
    mendedHeadings += after.anchors.filter((anchor, at) => anchor !== before.anchors[at]).length;
  }
  // Changing nothing would keep every link too.
  const mended = [...stderr.matchAll(/fixed (\d+)/g)].reduce((sum, [, count]) => sum + Number(count), 0);
  assert.ok(mended > projects.length && mendedHeadings > projects.length / 10, `${mended}, ${mendedHeadings}`);
});
