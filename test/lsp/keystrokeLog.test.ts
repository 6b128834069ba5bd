import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../../scripts/project';
import { createEngine } from '../../server/src/engine';
import { replayLog } from '../../server/src/evaluation/keystrokeReplay';
import { loadModel } from '../../server/src/store/modelFiles';
import { clientFor } from '../support/lspClient';

const model = loadModel(join(ROOT, 'server', 'model'));
const START = '{"event":"start","version":1}\n';
const OPEN = '{"document":1,"event":"open","languageId":"plaintext","text":"Hi"}\n';

test('nothing is logged by default', async (t) => {
  const client = await clientFor(t);
  await client.open('').write('We recieved it. ');
  await client.quit();
  assert.equal(existsSync(join(client.configHome, 'stet')), false);
});

test('keys, verdicts and choices are logged while the setting is on, and replay to the same verdicts', async (t) => {
  const settings = { keystrokeLog: true, autoCorrect: true, learnHabits: false };
  const client = await clientFor(t, { settings });
  const document = client.open('It is definately late. ');
  await document.diagnostics();
  await document.write('We recieved it. ');
  await document.pick('definately', 'Change to “definitely”');
  document.changeBy('undo', 'received', 'recieved');
  client.configure({ ...settings, keystrokeLog: false });
  await document.diagnostics();
  await document.write('Private.');
  await client.quit();

  const folder = join(client.configHome, 'stet', 'keystrokes');
  const [path] = readdirSync(folder).map((name) => join(folder, name));
  assert.equal(statSync(path).mode & 0o777, 0o600);
  const log = readFileSync(path, 'utf8');
  assert.ok(
    log
      .trim()
      .split('\n')
      .slice(1)
      .every((line) => JSON.parse(line).ms >= 0),
  );
  const { keyMs, keyP99, verdicts, ...figures } = replayLog(createEngine(model), log, 'log');
  assert.ok(keyMs <= keyP99 && verdicts >= 3);
  assert.deepEqual(figures, {
    documents: 1,
    edits: 19,
    keys: 16,
    sameVerdicts: 100,
    choices: 1,
    choiceFirst: 100,
    choiceOffered: 100,
    autoCorrected: 1,
    undone: 1,
  });
  assert.equal(replayLog(createEngine(model, { userWords: ['definately'] }), log, 'log').choiceOffered, 0);
});

test('replay names the line that is wrong, and forgives a last line that was cut short', () => {
  const replay = (text: string) => () => replayLog(createEngine(model), text, 'log');
  assert.throws(replay('Dear neighbour'), { message: 'log:1: this is not the start of a keystroke log' });
  assert.throws(replay('{"event":"start","version":2}'), /log:1: the log has version 2/);
  assert.throws(replay(`${START}nonsense\n${OPEN}`), /log:2: this is not an event/);
  assert.throws(replay(`${START}{"document":7,"event":"close"}\n`), /log:2: its document is not open/);
  assert.throws(replay(`${START}${OPEN}{"document":1,"event":"edit","start":0}\n`), /log:3: "end" is missing/);
  assert.throws(
    replay(`${START}${OPEN}{"document":1,"event":"edit","start":9,"end":9,"text":"x"}\n`),
    /log:3: Cannot edit/,
  );
  assert.equal(replay(`${START}${OPEN}{"document":1,"ev`)().documents, 1);
});
