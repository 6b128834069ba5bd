import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { repository } from '../support/repository';
import { DICTIONARY, sandbox, WORKSPACE_DICTIONARY } from '../support/sandbox';
import { flagged, stet } from './stet';

const BASELINE = join('.stet', 'baseline.json');
const [OLD, OTHER, NEW] = [
  'We recieved the parcel.\n\n',
  'Keep them in seperate rooms.\n\n',
  'It is definately late.\n\n',
];
const baselineIn = (folder: string) => readFileSync(join(folder, BASELINE), 'utf8');
const entriesIn = (folder: string) => JSON.parse(baselineIn(folder)).entries.map(({ file, text }) => `${file} ${text}`);

test('a repository with findings goes through a baseline, a new typo, moved lines and --since', () => {
  const { folder, git, commit, write } = repository({ 'a.md': OLD + OTHER, 'docs/b.md': OLD });
  assert.equal(stet(folder, 'check .').status, 1);
  assert.deepEqual(stet(folder, 'baseline'), {
    status: 0,
    stdout: '',
    stderr: `${BASELINE} holds 3 typos: 3 added, 0 removed.\n`,
  });
  commit();
  const recorded = baselineIn(folder);
  const clean = { status: 0, stdout: '', stderr: 'Checked 2 files: 0 typos, 3 in the baseline.\n' };
  assert.deepEqual(stet(folder, 'check .'), clean);
  assert.deepEqual(flagged(join(folder, 'docs'), '.'), []);
  assert.deepEqual(flagged(join(folder, 'docs'), '--no-baseline .'), ['b.md recieved']);

  git('switch', '--create', 'topic');
  write('a.md', `# A title\n\n${OTHER}All is well.\n\n${OLD}`);
  assert.deepEqual(stet(folder, 'check --jobs 2 .'), clean);
  stet(folder, 'baseline');
  assert.equal(baselineIn(folder), recorded);

  write('a.md', `# A title\n\n${OTHER}${NEW}${OLD}`);
  commit();
  assert.deepEqual(flagged(folder, '.'), ['a.md definately']);
  const since = stet(folder, 'check --since main --format short');
  assert.equal(since.status, 1);
  assert.match(since.stdout, /^a\.md:5:7: definately.*\n$/);
  assert.equal(since.stderr, 'Checked 1 file: 1 typo, 2 in the baseline.\n');

  write('a.md', OTHER + NEW);
  assert.deepEqual(stet(folder, 'check .').stderr.split('\n'), [
    'a.md: stale in the baseline: “recieved”',
    'Checked 2 files: 1 typo, 2 in the baseline, 1 stale (run stet baseline --prune).',
    '',
  ]);
  stet(folder, 'baseline --prune');
  assert.deepEqual(entriesIn(folder), ['a.md seperate', 'docs/b.md recieved']);
});

test('a baseline of version 1 excuses one finding for each entry, in its own words', () => {
  const entry = (file: string) => ({ file, text: 'recieved', before: 'We', after: 'the parcel' });
  const folder = sandbox({
    [BASELINE]: JSON.stringify({
      version: 1,
      entries: ['copied', 'edited', 'other', 'wrapped'].map((name) => entry(`${name}.md`)),
    }),
    'copied.md': `We recieved a letter.\n\n${OLD}`,
    'edited.md': 'We recieved a letter.',
    'other.md': 'They recieved a letter.',
    'wrapped.md': 'We\nrecieved the parcel.',
  });
  const { stdout, stderr } = stet(folder, 'check --format short .');
  assert.deepEqual(stdout.match(/^[\w.]+:\d+/gm), ['copied.md:1', 'other.md:1']);
  assert.deepEqual(stderr.match(/^[\w.]+(?=: stale)/gm), ['other.md']);
  stet(folder, 'baseline --prune');
  assert.deepEqual(
    entriesIn(folder),
    ['copied', 'edited', 'wrapped'].map((name) => `${name}.md recieved`),
  );
});

test('an entry follows its line to another file, but does not excuse a copy', () => {
  const { folder, git, commit, write } = repository({ 'a.md': OLD + OTHER, 'was.md': NEW });
  stet(folder, 'baseline');
  git('mv', 'was.md', 'renamed.md');
  commit();
  assert.equal(stet(folder, 'check --staged').stderr, 'Checked 0 files: 0 typos.\n');
  write('a.md', OLD);
  write('split.md', OLD + OTHER);
  assert.deepEqual(flagged(folder, 'split.md'), ['split.md recieved']);
  assert.equal(stet(folder, 'check .').stderr, 'Checked 3 files: 1 typo, 3 in the baseline.\n');
  stet(folder, 'baseline --prune');
  assert.deepEqual(entriesIn(folder), ['a.md recieved', 'renamed.md definately', 'split.md seperate']);
});

test('a baseline survives any order, wrapping and line ends of its paragraphs', () => {
  const paragraphs = [OLD, OTHER, NEW, 'They recieved it and wrote down the adress.'].map((each) => each.trim());
  const layout = fc
    .tuple(
      fc.shuffledSubarray(paragraphs, { minLength: paragraphs.length }),
      fc.infiniteStream(fc.constantFrom(' ', '\n')),
      fc.constantFrom('\n', '\r\n'),
    )
    .map(([order, gaps, end]) =>
      order
        .join('\n\n')
        .replace(/ /g, () => gaps.next().value)
        .replaceAll('\n', end),
    );
  // Each run of the command costs its start, so one run takes many layouts.
  const [before, after] = [1, 2].map((seed) =>
    Object.fromEntries(fc.sample(layout, { seed, numRuns: 40 }).map((text, index) => [`${index}.md`, text])),
  );
  const folder = sandbox(before);
  stet(folder, 'baseline');
  const { status, stderr } = stet(sandbox({ ...after, [BASELINE]: baselineIn(folder) }), 'check .');
  assert.deepEqual([status, stderr], [0, 'Checked 40 files: 0 typos, 200 in the baseline.\n']);
});

test("a word in the project's dictionary makes an entry stale, and one in the user's does not", () => {
  const { folder, write } = repository({ 'a.md': OLD + OTHER, [DICTIONARY]: 'recieved\n' });
  stet(folder, 'baseline a.md');
  write(WORKSPACE_DICTIONARY, 'seperate\n');
  assert.match(stet(folder, 'check a.md').stderr, /^a\.md: stale in the baseline: “seperate”\n.* 1 stale/);
});

test("a submodule's findings go into the baseline of the repository around it", () => {
  const { folder, git } = repository({ 'a.md': OLD, 'inner/docs/b.md': OTHER });
  git('init', 'inner');
  stet(folder, 'baseline');
  assert.deepEqual(entriesIn(folder), ['a.md recieved', 'inner/docs/b.md seperate']);
  assert.deepEqual(flagged(folder, '.'), []);
});

test("a run on some files leaves the others' entries alone, and a deleted file's are stale but fail nothing", () => {
  const folder = sandbox({ 'a.md': OLD, 'b.md': OTHER, [DICTIONARY]: 'recieved\n' });
  stet(folder, 'baseline a.md');
  stet(folder, 'baseline b.md');
  // The user's own dictionary is not there in CI, so it hides nothing from the baseline.
  assert.deepEqual(entriesIn(folder), ['a.md recieved', 'b.md seperate']);
  rmSync(join(folder, 'a.md'));
  assert.doesNotMatch(stet(folder, 'check b.md').stderr, /stale/);
  const { status, stderr } = stet(folder, 'check --exclude stet .');
  assert.deepEqual([status, stderr.split('\n')[0]], [0, 'a.md: stale in the baseline: “recieved”']);
});

test('a baseline that is damaged or newer is a fault, and is left as it is', () => {
  for (const [content, fault] of [
    ['<<<<<<< HEAD\n', /baseline\.json: it is not JSON/],
    ['{"version":1,"entries":[{"file":"a.md"}]}', /entry 1 makes no sense/],
    ['{"version":2,"entries":[]}', /a newer version of Stet/],
  ] as const) {
    const folder = sandbox({ 'a.md': OLD, [BASELINE]: content });
    for (const { status, stderr } of [stet(folder, 'check .'), stet(folder, 'baseline')]) {
      assert.equal(status, 2);
      assert.match(stderr, fault);
    }
    assert.equal(baselineIn(folder), content);
  }
});

test('no baseline is written after a fault, or through a link out of the project', () => {
  const [folder, outside] = [sandbox({ 'a.md': OLD }), sandbox()];
  assert.match(stet(folder, 'baseline a.md gone.md').stderr, /The baseline was not written/);
  assert.equal(existsSync(join(folder, '.stet')), false);
  symlinkSync(outside, join(folder, '.stet'), 'junction');
  assert.match(stet(folder, 'baseline').stderr, /a link leads out of the workspace/);
  assert.equal(existsSync(join(outside, 'baseline.json')), false);
});
