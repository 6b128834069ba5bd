import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { sandbox } from '../support/sandbox';
import { stet, TYPO } from './stet';

const ESCAPE = '\u001B';

test('text shows the line with the typo marked, in colour only when that is wanted', () => {
  const folder = sandbox({ 'a.txt': TYPO });
  const lines = stet(folder, 'check a.txt').stdout.split('\n');
  assert.match(lines[0], /^a\.txt:3:7: recieved → received/);
  assert.equal(lines[1], '    3 | 🎉 We recieved the parcel.');
  assert.match(lines[2], /^ {6}\| {7}\^{8} \S/);
  const isColoured = (args: string, env: object) =>
    stet(folder, `check ${args} a.txt`, { env }).stdout.includes(`${ESCAPE}[31mrecieved`);
  assert.deepEqual(
    [isColoured('--color', {}), isColoured('', { FORCE_COLOR: '1' }), isColoured('--no-color', { FORCE_COLOR: '1' })],
    [true, true, false],
  );
});

test('a long line is cut short', () => {
  const filler = 'It was a fine day. '.repeat(500);
  assert.match(
    stet(sandbox({ 'a.txt': `${filler}We recieved it. ${filler}` }), 'check a.txt').stdout,
    /\| ….{80}recieved.{80}…\n/,
  );
});

test('SARIF gives the rule, the place and the fixes', () => {
  const {
    version,
    runs: [run],
  } = JSON.parse(stet(sandbox({ 'my docs/a#1.txt': TYPO }), 'check --format sarif .').stdout);
  const [
    {
      ruleId,
      locations: [{ physicalLocation }],
      fixes: [fix],
    },
  ] = run.results;
  const region = { startLine: 3, startColumn: 7, endLine: 3, endColumn: 15 };
  assert.deepEqual([version, run.tool.driver.rules, ruleId], ['2.1.0', [{ id: 'misspelling' }], 'misspelling']);
  assert.deepEqual(physicalLocation, {
    artifactLocation: { uri: 'my%20docs/a%231.txt' },
    region: { ...region, snippet: { text: 'recieved' } },
  });
  assert.deepEqual(fix.artifactChanges[0].replacements, [
    { deletedRegion: region, insertedContent: { text: 'received' } },
  ]);
});

test("a file's text and name stay text in every report", () => {
  const name = `a,b%\n::error::${ESCAPE}[2J\u009B.txt`;
  const flagWords = [`parcel->[${ESCAPE}[2J{0}](x)%0A`];
  const folder = sandbox({
    [name]: `${ESCAPE}]0;title\u0007 \u202E We sent the parcel.`,
    'cspell.json': JSON.stringify({ flagWords }),
  });
  const report = (format: string) => stet(folder, `check --format ${format} .`).stdout;
  for (const format of ['text', 'short', 'json', 'sarif', 'github'])
    assert.doesNotMatch(report(format).replaceAll('\n', ''), /[\p{Cc}\u202E]/u, format);
  assert.equal(JSON.parse(report('json')).at(-1).file, name);
  assert.ok(
    JSON.parse(report('sarif'))
      .runs[0].results.at(-1)
      .message.text.endsWith(String.raw`\[ \[2J{{0}}\](x)%0A`),
  );
  assert.equal(
    report('github').split('\n').at(-2),
    '::warning file=a%2Cb%25%0A%3A%3Aerror%3A%3A [2J .txt,line=1,endLine=1,col=26,endColumn=31,title=Stet%3A forbidden-word::parcel → [ [2J{0}](x)%250A',
  );
});

test('GitHub and SARIF get paths from the top of the repository, wherever the command is run', () => {
  const pathsIn = (cwd: string, file: string, env = {}) => {
    const report = (format: string) => stet(cwd, ['check', '--format', format, file], { env }).stdout;
    const [result] = JSON.parse(report('sarif')).runs[0].results;
    return [/file=([^,]*)/.exec(report('github'))[1], result.locations[0].physicalLocation.artifactLocation.uri];
  };
  const files = { 'docs/a.txt': TYPO, 'lib/.git': '', 'lib/b.txt': TYPO };
  const [top, withoutGit] = [sandbox({ ...files, '.git/HEAD': '' }), sandbox(files)];
  const cases: [expected: string, cwd: string, file: string, env?: object][] = [
    ['docs/a.txt', join(top, 'docs'), '.'],
    ['docs/a.txt', join(top, 'docs'), '../docs/./a.txt'],
    ['docs/a.txt', sandbox(), join(top, 'docs', 'a.txt')],
    ['lib/b.txt', top, 'lib'],
    ['lib/b.txt', join(top, 'lib'), 'b.txt', { GITHUB_WORKSPACE: top }],
    ['docs/a.txt', join(withoutGit, 'docs'), 'a.txt', { GITHUB_WORKSPACE: withoutGit }],
  ];
  for (const [expected, cwd, file, env] of cases) assert.deepEqual(pathsIn(cwd, file, env), [expected, expected], file);
});

test('when GitHub cannot show every warning, a notice says so and the log lists them with their places', () => {
  const report = (count: number) =>
    stet(
      sandbox({ 'a.txt': 'Bang.\n', 'b.txt': 'Bang.\n'.repeat(count - 1), 'cspell.json': '{ "flagWords": ["bang"] }' }),
      'check --format github --no-totals .',
    );
  assert.equal(report(10).stderr, '');
  const { stdout, stderr } = report(11);
  assert.equal(stdout.match(/^::warning /gm).length, 11);
  const [notice, ...list] = stderr.trimEnd().split('\n');
  assert.match(notice, /^::notice title=Stet::GitHub shows 10 of the 11 typos/);
  assert.deepEqual([list.length, list[0], list[10]], [11, 'a.txt:1:1: Bang', 'b.txt:10:1: Bang']);
});

const COMMANDS_AS_NAMES = [
  '::error::a',
  ' ::error::b',
  '\u200B::error::c',
  '\n::error::d',
  'e##[error]',
  'f##vso[task.x]',
];

/** The lines of a log that a CI runner would obey, other than Stet's own annotations. */
function obeyed({ stdout, stderr }: { stdout: string; stderr: string }) {
  const lines = `${stdout}\n${stderr}`.replaceAll('\u200B', '').split('\n');
  return lines.filter(
    (line) => !/^::(?:warning file=|notice title=Stet::)/.test(line) && /^\s*::|##(?:vso)?\[/.test(line),
  );
}

test("no file's name or text becomes a command to a CI runner, in any report or message", () => {
  const text = 'We recieved the parcel. See ##[error] below.\n\nIt is definately late.\n';
  const names = COMMANDS_AS_NAMES.map((name) => `${name}.txt`);
  const folder = sandbox(Object.fromEntries(names.map((name) => [name, text])));
  for (const format of ['text', 'short', 'json', 'sarif', 'github']) {
    const result = stet(folder, ['check', '--format', format, '.', '##[error]gone.txt']);
    assert.match(result.stdout, /recieved/);
    assert.deepEqual(obeyed(result), [], format);
    if (format === 'json') assert.deepEqual(new Set(JSON.parse(result.stdout).map(({ file }) => file)), new Set(names));
  }
  assert.deepEqual(obeyed(stet(folder, ['check', '--x\n::error::'])), []);
  const fixing = stet(folder, 'fix .');
  assert.match(fixing.stderr, /^\.\/::error::a\.txt: fixed/m);
  assert.deepEqual(obeyed(fixing), []);
});

test('a patch names such files harmlessly, and still applies', () => {
  const names = [...COMMANDS_AS_NAMES, String.raw`g\000`].map((name) => `${name}.txt`);
  const folder = sandbox(Object.fromEntries(names.map((name) => [name, TYPO])));
  const result = stet(folder, 'fix --diff .');
  assert.deepEqual(obeyed(result), []);
  assert.equal(spawnSync('git', ['apply'], { cwd: folder, input: result.stdout }).status, 0);
  for (const name of names) assert.match(readFileSync(join(folder, name), 'utf8'), /received/, name);
});
