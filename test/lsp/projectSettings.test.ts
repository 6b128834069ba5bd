import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { DiagnosticSeverity } from 'vscode-languageserver';
import { NEOVIM } from '../support/editors';
import { eventually } from '../support/eventually';
import { clientFor } from '../support/lspClient';
import { sandbox } from '../support/sandbox';

const SETTINGS = join('.stet', 'settings.json');
const DIALECTS = 'The color of the harbour is fine.';

test("the project's file wins over the editor's settings, and is followed as it comes, changes and goes", async (t) => {
  const folder = sandbox();
  const client = await clientFor(t, { editor: NEOVIM, settings: { dialect: 'US' } });
  const document = client.open(DIALECTS, 'markdown', join(folder, 'docs', 'a.md'));
  assert.deepEqual(await document.squiggles(), ['harbour']);
  mkdirSync(join(folder, '.stet'));
  writeFileSync(join(folder, SETTINGS), '{ "dialect": "UK" }');
  await eventually(() => document.shown(), ['color']);
  writeFileSync(join(folder, SETTINGS), '{ "dialect": "UK", "languages": { "markdown": { "enable": false } } }');
  await eventually(() => document.shown(), []);
  rmSync(join(folder, SETTINGS));
  await eventually(() => document.shown(), ['harbour']);
  writeFileSync(join(folder, SETTINGS), '{ "exclude": ["docs/"] }');
  await eventually(() => document.shown(), []);
});

test("a project cannot switch Stet or a writer's own settings on, and its sound settings still apply", async (t) => {
  const folder = sandbox({ [SETTINGS]: '{ "enable": true, "dialect": "UK",\n"autoCorrect": true }' });
  const client = await clientFor(t, { folders: [folder] });
  const document = client.open(`${DIALECTS}\n\n`);
  await document.write('We recieved the parcel today. ');
  assert.match(await document.quiet(), /recieved/);
  assert.deepEqual(await document.squiggles(), ['color', 'recieved']);
  assert.match(JSON.stringify(client.messages), /settings.json:2: The setting autoCorrect is each writer's own/);
  client.configure({ enable: false });
  await eventually(() => document.shown(), []);
});

test('each kind can have its own severity, or be off for squiggles and for Fix All', async (t) => {
  const folder = sandbox({ [SETTINGS]: '{ "phrases": { "in order to": "to" }, "kinds": { "phrase": "error" } }' });
  const client = await clientFor(t, { folders: [folder] });
  const document = client.open('We recieved it.\n\nWe came in order to help.\n\nWe met Zbrowxilak at the station.');
  const marks = async () =>
    Object.fromEntries((await document.diagnostics()).map((each) => [each.code, each.severity]));
  const fixAll = async () =>
    (await document.actions('We', ['source.fixAll'])).map((action) => document.after(action)).join();
  const { Error, Warning, Information, Hint } = DiagnosticSeverity;
  assert.deepEqual(await marks(), { misspelling: Information, phrase: Error, 'unknown-word': Hint });
  assert.match(await fixAll(), /received/);
  client.configure({ kinds: { misspelling: 'off', 'unknown-word': 'warning' } });
  await eventually(marks, { phrase: Error, 'unknown-word': Warning });
  assert.doesNotMatch(await fixAll(), /received/);
});

test('a kind that is off is not auto-corrected', async (t) => {
  for (const [kinds, word] of [
    [{}, 'received'],
    [{ misspelling: 'off' }, 'recieved'],
  ] as const) {
    const document = (await clientFor(t, { settings: { autoCorrect: true, kinds } })).open('');
    await document.write('We recieved the parcel today. ');
    assert.equal(await document.quiet(), `We ${word} the parcel today. `);
  }
});
