import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DiagnosticSeverity } from 'vscode-languageserver';
import { Commands } from '../../shared/messages';
import { eventually } from '../support/eventually';
import { clientFor } from '../support/lspClient';

const CLEAN = 'The committee will publish its report in the spring.\n\n';

test('opening publishes once, with the version, even when there is nothing to say', async (t) => {
  const client = await clientFor(t);
  for (const text of ['', CLEAN]) {
    const document = client.open(text);
    await document.diagnostics();
    assert.deepEqual(document.publishes, [{ uri: document.uri, version: 1, diagnostics: [] }]);
  }
});

test('a typo is Information, with its kind as the code', async (t) => {
  const [{ message, ...rest }] = await (await clientFor(t)).open('We recieved the parcel.').diagnostics();
  assert.notEqual(message, '');
  const range = { start: { line: 0, character: 3 }, end: { line: 0, character: 11 } };
  assert.deepEqual(rest, { range, severity: DiagnosticSeverity.Information, code: 'misspelling', source: 'Stet' });
});

test('an unknown name is a Hint', async (t) => {
  const diagnostics = await (await clientFor(t)).open('We met Zbrowxilak at the station.').diagnostics();
  assert.deepEqual(
    diagnostics.map(({ severity, code }) => [severity, code]),
    [[DiagnosticSeverity.Hint, 'unknown-word']],
  );
});

test('the language picks the format', async (t) => {
  const client = await clientFor(t);
  const text = '~~~\nWe recieved the parcel.\n~~~\n';
  assert.deepEqual(await client.open(text, 'markdown').squiggles(), []);
  assert.deepEqual(await client.open(text, 'plaintext').squiggles(), ['recieved']);
});

test('an edit publishes only if a diagnostic changes or moves', async (t) => {
  const document = (await clientFor(t)).open(`${CLEAN}We recieved the parcel.\n\n${CLEAN}`);
  const versionsPublished = async () => (
    await document.diagnostics(),
    document.publishes.map(({ version }) => version)
  );
  await document.diagnostics();

  document.type(' ', 3);
  document.type(' ', document.text.indexOf(' parcel'));
  document.type('\n');
  document.replace(document.text.indexOf('We'), document.text.indexOf('We') + 2, 'He');
  assert.deepEqual(await versionsPublished(), [1]);

  document.type(' ', document.text.indexOf('recieved'));
  assert.deepEqual(await versionsPublished(), [1, 6]);
  document.type('\n', 0);
  assert.deepEqual(await versionsPublished(), [1, 6, 7]);
  assert.deepEqual(await document.squiggles(), ['recieved']);
});

test('closing clears the diagnostics', async (t) => {
  const document = (await clientFor(t)).open('We recieved the parcel.');
  await document.diagnostics();
  document.close();
  assert.deepEqual(await document.diagnostics(), []);
});

test('emoji, combining marks, line ends and curly apostrophes never shift a range', async (t) => {
  const client = await clientFor(t);
  for (const lead of [
    '👩‍👩‍👧 🎉 ',
    'At the cafe\u0301, ',
    'Hello.\r\n\r\nThen\r\n',
    'Hello.\rThen\r',
    'It’s true that ',
    '\uFEFF',
    'Then\u2028',
  ]) {
    for (const languageId of ['plaintext', 'markdown']) {
      const opened = client.open(`${lead}we recieved the parcel.`, languageId);
      assert.deepEqual(await opened.squiggles(), ['recieved'], JSON.stringify(lead));
      assert.equal(opened.after((await opened.actions('recieved'))[0]), `${lead}we received the parcel.`);

      const typed = client.open('', languageId);
      typed.type(opened.text);
      assert.deepEqual(await typed.squiggles(), ['recieved'], JSON.stringify(lead));
    }
  }
});

test('a long document is published whole, and does not keep a short one waiting', async (t) => {
  const client = await clientFor(t);
  const long = client.open(`${CLEAN.repeat(8000)}We recieved the parcel.`);
  const short = client.open('It is definately late.');
  assert.deepEqual(await short.squiggles(), ['definately']);
  assert.equal(long.publishes.length, 0);
  assert.deepEqual(await long.squiggles(), ['recieved']);
  assert.equal(long.publishes.length, 1);
});

test('an edit during a long check is part of its result', async (t) => {
  const document = (await clientFor(t)).open(CLEAN.repeat(2000));
  document.replace(0, 0, 'We recieved the parcel. ');
  assert.deepEqual(await document.squiggles(), ['recieved']);
  assert.deepEqual(
    document.publishes.map(({ version }) => version),
    [2],
  );
});

test('only the marks nearest the caret are published, with one notice, and they follow the caret', async (t) => {
  const client = await clientFor(t, { settings: { maxDiagnostics: 5 } });
  const lines = Array.from({ length: 200 }, (_, line) => `We recieved parcel ${line}.\n`);
  const document = client.open(lines.join(''));
  const marked = () => document.publishes.at(-1).diagnostics.map(({ range }) => range.start.line);
  await document.diagnostics();
  assert.deepEqual(marked(), [0, 1, 2, 3, 4]);
  await document.actions('parcel 150.');
  assert.deepEqual(marked(), [148, 149, 150, 151, 152]);
  document.type(' ', document.text.indexOf('parcel 50.'));
  await eventually(marked, [48, 49, 50, 51, 52]);
  await document.execute(Commands.previousTypo, 0);
  await eventually(marked, [195, 196, 197, 198, 199]);
  assert.equal(client.messages.length, 1);
  assert.match(client.messages[0], /only the 5 marks nearest the caret.*stet\.maxDiagnostics/);
  client.configure({ maxDiagnostics: 200 });
  assert.equal((await document.squiggles()).length, 200);
});

test('under the cap, a far squiggle is published before a near hint', async (t) => {
  const client = await clientFor(t, { settings: { maxDiagnostics: 1 } });
  const document = client.open(`We met Zbrowxilak at the station.\n\n${CLEAN.repeat(50)}We recieved the parcel.`);
  assert.deepEqual([await document.squiggles(), (await document.diagnostics()).length], [['recieved'], 1]);
});

test('the hover on a well-known confusion gives a reminder, as plain text', async (t) => {
  const document = (await clientFor(t)).open('Tell me when your ready to leave.');
  await document.diagnostics();
  assert.deepEqual((await document.hover(14)).contents, { kind: 'plaintext', value: "“you're” is “you are”." });
  assert.equal(await document.hover(1), null);
});
