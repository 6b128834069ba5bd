import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Commands } from '../../shared/messages';
import { clientFor } from '../support/lspClient';

const TEXT = 'We recieved it becuase they recieved it. Recieved goods are kept. See `recieved` for what we recieved.';

test('in a selection each fix names its word, comes once, and mends that word throughout the selection', async (t) => {
  const document = (await clientFor(t)).open(TEXT, 'markdown');
  const selection = 'We recieved it becuase they recieved it.';
  const menu = await document.menu(selection);
  assert.equal(menu[0], 'Change “recieved” to “received” (2 times)');
  assert.ok(menu.includes('Change “becuase” to “because”'));
  assert.deepEqual(
    menu.filter((title) => !/“(?:recieved|becuase)”/.test(title)),
    [],
  );
  await document.pick(selection, menu[0]);
  assert.equal(document.text, TEXT.replace(selection, 'We received it becuase they received it.'));
});

test('a row that is the best fix in one place leaves a place where another is', async (t) => {
  const text = 'The totals are in the aboue table. We talked aboue them on Monday.';
  const document = (await clientFor(t)).open(text);
  assert.ok((await document.menu('aboue')).every((title) => !title.startsWith('Change all')));
  await document.pick(text, 'Change “aboue” to “about”');
  assert.equal(document.text, text.replace('aboue them', 'about them'));
});

test('Change All mends every mark on the word in its own case, in one edit, and teaches once', async (t) => {
  const client = await clientFor(t);
  const document = client.open(TEXT, 'markdown');
  assert.ok((await document.menu('becuase')).every((title) => !title.startsWith('Change all')));
  assert.equal(await document.pick('recieved', 'Change all 4 “recieved” to “received” in this file'), 4);
  assert.equal(
    document.text,
    'We received it becuase they received it. Received goods are kept. See `recieved` for what we received.',
  );
  assert.equal(client.editsOffered, 1);
  assert.deepEqual(await client.execute(Commands.showHabits), [
    { typed: 'recieved', meant: 'received', taken: 1, refused: 0 },
  ]);
});

test('Change All leaves a real word where it is right, and reaches past the cap on marks', async (t) => {
  const client = await clientFor(t, { settings: { maxDiagnostics: 1 } });
  const text = 'I got a letter form the bank.\n\nPlease fill in the form today.\n\nShe had a call form the office.\n';
  const document = client.open(text);
  await document.pick('form', 'Change all 2 “form” to “from” in this file');
  assert.equal(document.text, text.replaceAll('form the', 'from the'));
});

test('Change All leaves a label and a heading that links lead to', async (t) => {
  const links = '\n\n# Goods recieved\n\nSee [this](#goods-recieved) and the [recieved] list.\n\n[recieved]: list.md\n';
  const document = (await clientFor(t)).open(`We recieved it, and they recieved it.${links}`, 'markdown');
  assert.ok((await document.squiggles()).length > 2);
  await document.pick('recieved', 'Change all 2 “recieved” to “received” in this file');
  assert.equal(document.text, `We received it, and they received it.${links}`);
});

test('very many marks are not counted in the title, and are all changed', async (t) => {
  const document = (await clientFor(t)).open('We recieved it.\n\n'.repeat(60));
  assert.equal(await document.pick('recieved', 'Change all “recieved” to “received” in this file'), 60);
});

test('an editor that takes only commands gets a row for several places as one edit', async (t) => {
  const capabilities = { workspace: { applyEdit: true, workspaceEdit: { documentChanges: true } } };
  const client = await clientFor(t, { capabilities });
  const document = client.open('We recieved it, and they recieved it.');
  const [first] = await document.actions(document.text);
  assert.equal(await client.execute(first.command, ...first.arguments), true);
  assert.equal(document.text, 'We received it, and they received it.');
});

test('no menu has a title twice, an empty word, two rows with one result, or an edit that overlaps itself', async (t) => {
  const client = await clientFor(t);
  const parts = fc.constantFrom(
    ...['We saw teh dog.', 'Teh cat sat.', 'It is the the end.', 'They nev er came.', 'Buy eggs , milk and tea.'],
    ...['We want go home.', 'You must to go.', 'It is one the of best.', 'Cut it witha knife.', 'teh teh teh'],
  );
  const property = fc.asyncProperty(fc.array(parts, { minLength: 1, maxLength: 25 }), async (sentences) => {
    const document = client.open(sentences.join(' '));
    for (const selection of [document.text, ...(await document.squiggles()).slice(0, 3)]) {
      const actions = await document.actions(selection);
      const titles = actions.map(({ title }) => title);
      const results = actions.filter(({ edit }) => edit).map((action) => document.after(action));
      assert.deepEqual([new Set(titles).size, new Set(results).size], [titles.length, results.length], `${titles}`);
      assert.ok(!titles.join().includes('“”'), `${titles}`);
    }
    document.close();
  });
  await fc.assert(property, { seed: 15, numRuns: 40 });
});
