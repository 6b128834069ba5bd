import assert from 'node:assert/strict';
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
