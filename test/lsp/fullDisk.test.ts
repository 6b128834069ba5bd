import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Commands } from '../../shared/messages';
import { eventually } from '../support/eventually';
import { SIZE_LIMIT, UNDER_SIZE_LIMIT } from '../support/fileSizeLimit';
import { clientFor } from '../support/lspClient';
import { DICTIONARY, sandbox } from '../support/sandbox';

test('a dictionary that cannot be written whole is kept, the user is told, and checking goes on', async (t) => {
  const words = 'zorb\n'.repeat(SIZE_LIMIT);
  const configHome = sandbox({ [DICTIONARY]: words });
  const client = await clientFor(t, { configHome, launcher: UNDER_SIZE_LIMIT });
  assert.equal(await client.execute(Commands.addToDictionary, 'recieved'), false);
  assert.deepEqual(await client.open('We recieved the parcel.').squiggles(), ['recieved']);
  assert.deepEqual(client.messages, [`Cannot write ${join(configHome, DICTIONARY)}: file too large.`]);
  assert.equal(readFileSync(join(configHome, DICTIONARY), 'utf8'), words);
  assert.deepEqual(readdirSync(join(configHome, 'stet')), ['dictionary.txt']);
});

test('a keystroke log that runs out of room keeps its whole lines, and the user is told', async (t) => {
  const client = await clientFor(t, { settings: { keystrokeLog: true }, launcher: UNDER_SIZE_LIMIT });
  const folder = join(client.configHome, 'stet', 'keystrokes');
  const log = () =>
    readdirSync(client.configHome, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.jsonl'))
      .map((name) => readFileSync(join(client.configHome, name), 'utf8'))
      .join('');
  client.open('Hello.');
  await eventually(() => log().includes('Hello.'), true);
  client.open('Goodbye.'.padEnd(SIZE_LIMIT));
  await eventually(() => client.messages.length, 1);
  assert.ok(client.messages[0].startsWith(`Cannot write ${folder}`), client.messages[0]);
  assert.match(log(), /"Hello\."[^]*\}\n$/);
  assert.doesNotMatch(log(), /Goodbye/);
});
