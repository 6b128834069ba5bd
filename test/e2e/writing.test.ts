import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../support/eventually';
import { DICTIONARY } from '../support/sandbox';
import { VsCode } from '../support/vsCode';

/** Long enough for a squiggle that was on its way to be drawn. */
const DRAWING_MS = 700;
const files = {
  'notes.md': '# Notes\n\nThe `recieved` flag is definately set.\n',
  'reply.txt': 'It is definately late, and we recieved nothing.\n',
  'fast.txt': '',
  'grammar.txt': '',
  'letter.txt': '',
  'moved.txt': '',
  'left.txt': '',
  'undone.txt': '',
  '.vscode/settings.json': '{}',
};

describe('a writer in VS Code', () => {
  let editor: VsCode;
  const shows = (...words: string[]) => eventually(() => editor.squiggles(), words);
  async function halfTyped(file: string) {
    await editor.open(file);
    await editor.type('This morning we recieved');
    await sleep(DRAWING_MS);
    assert.deepEqual(await editor.squiggles(), []);
  }

  before(async () => (editor = await VsCode.start({ files })));
  afterEach(async () => assert.deepEqual(await editor.errors(), []));
  after(() => editor?.stop());

  it('sees typos in the prose of Markdown, and not in its code', async () => {
    await shows('definately');
  });

  it('types a compound and a modifier wrongly, and mends the one from the menu', async () => {
    await editor.open('grammar.txt');
    await editor.type('You need to setup the tools first. Python has several built in types. ');
    await shows('setup', 'built in');
    await editor.press('Home', ...Array(14).fill('ArrowRight'));
    assert.match((await editor.quickFixes())[0], /set up/);
    await editor.screenshot('compound');
    await editor.press('Enter');
    await shows('built in');
  });

  it('never sees a squiggle on right text, however fast it is typed', async () => {
    await editor.open('fast.txt');
    assert.equal(
      await editor.squigglesDuring(async () => {
        await editor.type('Our neighbourhood association (founded yesterday) ', 0);
        await editor.type('publishes thoroughly researched newsletters.', 60);
        await sleep(DRAWING_MS);
      }),
      false,
    );
  });

  it('sees a typo when its word ends, and finds the right word first', async () => {
    await halfTyped('letter.txt');
    await editor.type(' ');
    await shows('recieved');
    await editor.press('ArrowLeft', 'ArrowLeft');
    assert.equal((await editor.quickFixes())[0], 'Change to “received”');
    await editor.press('Enter');
    await eventually(() => editor.saved('letter.txt'), 'This morning we received ');
    await shows();
  });

  it('sees a typo when the caret moves off it', async () => {
    await halfTyped('moved.txt');
    await editor.press('Home');
    await shows('recieved');
  });

  it('sees a typo after leaving for another file', async () => {
    await halfTyped('left.txt');
    await editor.open('notes.md');
    await editor.open('left.txt');
    await shows('recieved');
  });

  it('sees a typo that an undo brings back', async () => {
    await halfTyped('undone.txt');
    await editor.press('Backspace', 'ControlOrMeta+z');
    await shows('recieved');
  });

  it('adds a word to the dictionary, which clears it in every file', async () => {
    await editor.open('reply.txt');
    await shows('definately', 'recieved');
    await editor.press(...Array(8).fill('ArrowRight'));
    await editor.quickFix('Add “definately” to dictionary');
    await shows('recieved');
    assert.equal(readFileSync(join(editor.configHome, DICTIONARY), 'utf8'), 'definately\n');
    await editor.open('notes.md');
    await shows();
  });

  it('rechecks the file from the palette after editing the dictionary', async () => {
    mkdirSync(join(editor.configHome, 'stet'), { recursive: true });
    writeFileSync(join(editor.configHome, DICTIONARY), '');
    await editor.open('notes.md');
    await editor.command('Stet: Recheck File');
    await shows('definately');
  });

  it('turns Stet off for one language', async () => {
    await editor.command('Preferences: Open Workspace Settings (JSON)');
    await editor.page.locator('.monaco-editor.focused[data-uri$="/settings.json"]').waitFor();
    await editor.press('ControlOrMeta+a');
    await editor.page.keyboard.insertText('{ "[markdown]": { "stet.enable": false } }');
    await editor.open('notes.md');
    await shows();
    await editor.open('reply.txt');
    await shows('definately', 'recieved');
  });
});
