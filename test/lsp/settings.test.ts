import assert from 'node:assert/strict';
import { test } from 'node:test';
import { activationEvents, contributes } from '../../package.json';
import { LANGUAGE_IDS } from '../../server/src/prose/formats';
import { DEFAULT_SETTINGS } from '../../server/src/lsp/settings';
import { clientFor } from '../support/lspClient';

const TEXT = 'We recieved the parcel.';

test('a section that is missing, or wrong in any part, means the defaults', async (t) => {
  const client = await clientFor(t);
  const refuse = () => { throw new Error('no settings here'); };
  for (const settings of [() => null, () => ({}), () => ({ enable: 'no', other: 1 }), () => 7, refuse]) {
    client.settings = settings;
    assert.deepEqual(await client.open(TEXT).squiggles(), ['recieved']);
  }
});

test('stet.enable applies to each document by itself, without a restart', async (t) => {
  const client = await clientFor(t);
  const [one, other] = [client.open(TEXT), client.open(TEXT)];
  for (const [off, on] of [[one, other], [other, one]]) {
    client.settings = (uri) => ({ enable: uri !== off.uri });
    client.notify('workspace/didChangeConfiguration', { settings: null });
    assert.deepEqual(await off.squiggles(), []);
    assert.deepEqual(await off.actions('recieved'), []);
    assert.deepEqual(await on.squiggles(), ['recieved']);
    off.type('Then ', 0);
  }
});

test('the manifest agrees with the code on settings and languages', () => {
  const declared = Object.entries(contributes.configuration.properties).map(([name, setting]) => [name, setting.default]);
  assert.deepEqual(declared, Object.entries(DEFAULT_SETTINGS).map(([name, value]) => [`stet.${name}`, value]));
  assert.deepEqual(activationEvents.toSorted(), LANGUAGE_IDS.map((id) => `onLanguage:${id}`).sort());
});
