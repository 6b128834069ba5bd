import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { contributes } from '../../package.json';
import { ROOT } from '../../scripts/project';
import { FINDING_KINDS } from '../../server/src/engine';
import { DEFAULT_SETTINGS, KIND_LEVELS } from '../../server/src/store/settings';
import { PERSONAL_SETTINGS } from '../../shared/settings';
import { sandbox } from '../support/sandbox';
import { flagged, stet } from './stet';

const SETTINGS = join('.stet', 'settings.json');
const DIALECTS = 'The color of the harbour is fine.';
const KINDS = 'We recieved the parcel.\n\nWe came in order to help.\n\nWe met Zbrowxilak at the station.\n';
const PHRASES = '"phrases": { "in order to": "to" }';

test("flags win over the nearest file of settings, its languages over the rest, and that over VS Code's", () => {
  const folder = sandbox({
    '.vscode/settings.json': '{ "stet.dialect": "US" }',
    [SETTINGS]: '{ // Ours.\n"$schema": "x", "dialect": "UK", "languages": { "gfm": { "dialect": "US" } }, }',
    [join('inner', SETTINGS)]: '{ "enable": false }',
    'a.md': DIALECTS,
    'b.txt': DIALECTS,
    'inner/c.txt': DIALECTS,
  });
  assert.deepEqual(flagged(folder, '.'), ['a.md harbour', 'b.txt color']);
  assert.deepEqual(flagged(folder, '--dialect UK .'), ['a.md color', 'b.txt color']);
});

test("what is excluded, from the project's top, is not checked even if it is named", () => {
  const folder = sandbox({
    [SETTINGS]: '{ "version": 1, "exclude": ["/docs/old", "*.txt", "!b.txt"] }',
    ...Object.fromEntries(['old/a.md', 'a.md', 'a.txt', 'b.txt'].map((name) => [`docs/${name}`, KINDS])),
  });
  assert.deepEqual(flagged(join(folder, 'docs'), '. old/a.md'), ['a.md recieved', 'b.txt recieved']);
});

test('settings above the top of a repository do not reach into it', () => {
  const folder = sandbox({ [SETTINGS]: '{ "enable": false }', 'project/.git/HEAD': '', 'project/a.txt': KINDS });
  assert.deepEqual(flagged(join(folder, 'project'), '.'), ['a.txt recieved']);
});

test('a wrong setting exits 2 with its line, and nothing is fixed', () => {
  for (const [content, fault] of [
    ['{\n"dialect": }', /settings.json:2: value expected/],
    ['[]', /settings.json:1: the configuration must be an object/],
    ['{\n\n"sensitivity": 7 }', /settings.json:3: The setting stet.sensitivity is 7, but/],
    ['{ "version": 2, "novel": true }', /settings.json:1: These settings need a newer version of Stet\.\na\.txt/],
    ['{ "exclude": "docs" }', /"exclude" must be a list/],
    ['{ "toString": 1 }', /There is no setting "toString"/],
    ['{ "kinds": { "typo": "off" } }', /stet.kinds is .* misspelling, wrong-word/],
    ['{ "languages": { "markdwn": {} } }', /Stet knows no language "markdwn"/],
    ['{ "languages": { "c": { "keystrokeLog": true } } }', /keystrokeLog is each writer's own/],
  ] as const) {
    const folder = sandbox({ [SETTINGS]: content, 'a.txt': KINDS });
    const { status, stderr } = stet(folder, 'fix a.txt');
    assert.deepEqual([status, readFileSync(join(folder, 'a.txt'), 'utf8')], [2, KINDS]);
    assert.match(stderr, fault);
  }
});

test('a kind that is off or a hint is neither reported nor fixed, and a flag changes only its own kind', () => {
  const folder = sandbox({
    [SETTINGS]: `{ ${PHRASES}, "kinds": { "misspelling": "off", "phrase": "hint" } }`,
    'a.txt': KINDS,
  });
  assert.deepEqual([stet(folder, 'fix .').status, readFileSync(join(folder, 'a.txt'), 'utf8')], [0, KINDS]);
  assert.deepEqual(flagged(folder, '--kind phrase=error --kind unknown-word=warning .'), [
    'a.txt in order to',
    'a.txt Zbrowxilak',
  ]);
  for (const bad of ['--kind typo=off', '--kind phrase', '--kind phrase=loud', '--sensitivity 2'])
    assert.match(stet(folder, `check ${bad} .`).stderr, /is invalid\. It must be/);
});

test("a kind's severity is in the reports, and --fail-on says which fail the run", () => {
  const folder = sandbox({ [SETTINGS]: `{ ${PHRASES}, "kinds": { "phrase": "information" } }`, 'a.txt': KINDS });
  const check = (args: string) => stet(folder, `check ${args} .`);
  assert.deepEqual(
    JSON.parse(check('--format json').stdout).map(({ severity }) => severity),
    ['warning', 'information'],
  );
  assert.deepEqual(
    JSON.parse(check('--format sarif').stdout).runs[0].results.map(({ level }) => level),
    ['warning', 'note'],
  );
  assert.deepEqual(check('--format github --kind misspelling=error').stdout.match(/^::\w+/gm), ['::error', '::notice']);
  const lenient = check('--fail-on error');
  assert.match(lenient.stdout, /\^ information: /);
  assert.deepEqual(
    [lenient.status, check('--fail-on warning').status, check('--kind misspelling=off').status],
    [0, 1, 1],
  );
});

test('--sensitivity has the effect of the setting, and wins over it', () => {
  const sample = join(ROOT, 'test', 'engine', 'prose', 'clean.md');
  const text = `${readFileSync(sample, 'utf8')}\n${KINDS}`;
  const [low, high] = [0, 1].map((sensitivity) =>
    sandbox({ [SETTINGS]: JSON.stringify({ sensitivity }), 'a.md': text }),
  );
  const many = flagged(high, '.');
  assert.ok(flagged(low, '.').length < many.length);
  assert.deepEqual(flagged(low, '--sensitivity 1 .'), many);
});

test('the schema that VS Code is given has every setting that a project can give, and every kind', () => {
  const [{ fileMatch, url }] = contributes.jsonValidation;
  const { definitions, properties } = JSON.parse(readFileSync(join(ROOT, url), 'utf8'));
  const names = Object.keys(DEFAULT_SETTINGS).filter((name) => !PERSONAL_SETTINGS.includes(name));
  assert.equal(fileMatch, '**/.stet/settings.json');
  assert.deepEqual(Object.keys(properties), ['$schema', 'version', 'exclude', ...names, 'languages']);
  assert.deepEqual(definitions.kinds.propertyNames.enum, FINDING_KINDS);
  assert.deepEqual(definitions.kinds.additionalProperties.enum, KIND_LEVELS);
});
