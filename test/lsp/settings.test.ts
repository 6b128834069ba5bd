import assert from 'node:assert/strict';
import { test } from 'node:test';
import { activationEvents, contributes } from '../../package.json';
import { LANGUAGE_IDS } from '../../server/src/prose/languages';
import { DEFAULT_SETTINGS, readSettings } from '../../server/src/store/settings';
import { clientFor } from '../support/lspClient';

const TEXT = 'We recieved the parcel.';

test('a section that is missing, or wrong in any part, means the defaults', async (t) => {
  const client = await clientFor(t);
  const refuse = () => {
    throw new Error('no settings here');
  };
  for (const settings of [() => null, () => ({}), () => ({ enable: 'no', other: 1 }), () => 7, refuse]) {
    client.settings = settings;
    assert.deepEqual(await client.open(TEXT).squiggles(), ['recieved']);
  }
});

test('stet.enable applies to each document by itself, without a restart', async (t) => {
  const client = await clientFor(t);
  const [one, other] = [client.open(TEXT), client.open(TEXT)];
  for (const [off, on] of [
    [one, other],
    [other, one],
  ]) {
    client.settings = (uri) => ({ enable: uri !== off.uri });
    client.notify('workspace/didChangeConfiguration', { settings: null });
    assert.deepEqual(await off.squiggles(), []);
    assert.deepEqual(await off.actions('recieved'), []);
    assert.deepEqual(await on.squiggles(), ['recieved']);
    off.type('Then ', 0);
  }
});

test('each choice applies at once, to the documents that it is made for', async (t) => {
  const client = await clientFor(t);
  const [document, other] = [
    client.open('We recieved the colour chart.'),
    client.open('We recieved the colour chart.'),
  ];
  const initial = [await document.diagnostics(), await document.fixes('recieved')];
  const choose = (settings) => {
    client.configure(null);
    client.settings = (uri) => (uri === document.uri ? settings : null);
  };
  choose({ severity: 'error' });
  assert.deepEqual(
    (await document.diagnostics()).map(({ severity }) => severity),
    [1],
  );
  choose({ dialect: 'US' });
  assert.deepEqual(await document.squiggles(), ['recieved', 'colour']);
  choose({ candidates: 1 });
  assert.deepEqual(await document.fixes('recieved'), ['received']);
  choose({ recovery: ['dictionary'] });
  assert.deepEqual(await document.fixes('recieved'), []);
  assert.deepEqual([await other.diagnostics(), await other.fixes('recieved')], initial);
  assert.deepEqual(client.messages, []);
});

test('bad values are named in one message, once, and their defaults are used', async (t) => {
  const bad = { lag: 99, decoder: '[click](command:evil)', severity: 'warning' };
  const client = await clientFor(t, { settings: bad });
  for (const document of [client.open(TEXT), client.open(TEXT)])
    assert.equal((await document.diagnostics())[0].severity, 2);
  client.configure({ ...bad, severity: 'error' });
  await client.open(TEXT).diagnostics();
  assert.deepEqual(client.messages, [
    'The setting stet.lag is 99, but must be a whole number from 0 to 8. Stet uses 4. ' +
      'The setting stet.decoder is "[click] (command:evil)", but must be one of ngram, none, unigram, biclass, tag. Stet uses "ngram".',
  ]);
});

test('the lag is always less than the breadth', () => {
  assert.deepEqual(readSettings({ breadth: 3 }), {
    settings: { ...DEFAULT_SETTINGS, breadth: 3, lag: 2 },
    complaints: [],
  });
  assert.match(readSettings({ breadth: 6, lag: 6 }).complaints[0], /stet.lag is 6, but must be less than stet.breadth/);
});

test('every value that the manifest offers is taken and checks text, and those just outside it are refused', async (t) => {
  const client = await clientFor(t);
  for (const [id, { enum: values = [], items, minimum, maximum, scope }] of Object.entries(
    contributes.configuration.properties,
  )) {
    const name = id.replace('stet.', '');
    const limits = minimum === undefined ? [] : [minimum, maximum];
    for (const value of [...values, ...limits, ...(items?.enum ? [[], items.enum.toReversed()] : [])]) {
      client.settings = () => ({ [name]: value });
      await client.open(TEXT).diagnostics();
    }
    for (const value of [[7], ...(limits.length > 0 ? [minimum - 1, maximum + 1] : [])]) {
      assert.equal(readSettings({ [name]: value }).complaints.length, 1, id);
    }
    // A project is read once, whatever its languages.
    assert.equal(scope, name === 'learnProjectTerms' ? 'resource' : 'language-overridable', id);
  }
  assert.deepEqual(client.messages, []);
});

test('the manifest agrees with the code on settings and languages', () => {
  const declared = Object.entries(contributes.configuration.properties).map(([name, setting]) => [
    name,
    setting.default,
  ]);
  assert.deepEqual(
    declared,
    Object.entries(DEFAULT_SETTINGS).map(([name, value]) => [`stet.${name}`, value]),
  );
  assert.deepEqual(activationEvents.toSorted(), ['onLanguage', ...LANGUAGE_IDS.map((id) => `onLanguage:${id}`)].sort());
});
