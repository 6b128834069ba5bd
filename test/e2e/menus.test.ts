import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { eventually } from '../support/eventually';
import { DICTIONARY, sandbox } from '../support/sandbox';
import { NEXT_TYPO, VsCode } from '../support/vsCode';

const TWO = 'We recieved it, and it is definately ours.\n';
const files = {
  'run.log': TWO,
  'many.txt': 'We recieved it becuase they recieved it.\nRecieved goods are kept, becuase we paid.\n',
  'click.txt': TWO,
  'off.md': TWO,
  'ignored.txt': TWO,
  'words.txt': 'It is wierdly late.\n',
  'other.ini': TWO,
};

describe("Stet's menus in VS Code", () => {
  let editor: VsCode;
  const shows = (...words: string[]) => eventually(() => editor.squiggles(), words);
  const holds = (file: string, text: string) => eventually(() => editor.saved(file), text);
  const status = (text: string) => eventually(async () => (await editor.status.innerText()).trim(), text);

  before(async () => {
    const settings = { '[log]': { 'stet.enable': true }, 'stet.enable': true };
    const configHome = sandbox({ [DICTIONARY]: 'wierdly\nzorb\n' });
    editor = await VsCode.start({ files, settings, configHome });
  });
  afterEach(async () => assert.deepEqual(await editor.errors(), []));
  after(() => editor?.stop());

  it('stet.enable for a language that Stet does not list switches it on, though no other file has been opened', async () => {
    await shows('recieved', 'definately');
    await status('Stet: 2 typos');
    await editor.press(NEXT_TYPO);
    await editor.page.getByText('(8 selected)').waitFor();
    await editor.quickFix('Change to “received”');
    await shows('definately');
    await status('Stet: 1 typo');
  });

  it('another such language is off until the status bar turns it on', async () => {
    await editor.open('other.ini');
    await status('Stet: off');
    await editor.statusMenu('Turn on for this language');
    await shows('recieved', 'definately');
    await editor.statusMenu('Turn off for this language');
    await shows();
    await status('Stet: off');
  });

  it('the menu of a selection names each word once, and Change All mends the file', async () => {
    await editor.open('many.txt');
    await status('Stet: 5 typos');
    await editor.press('Shift+End');
    const titles = await editor.quickFixes();
    await editor.screenshot('selection-menu');
    assert.deepEqual(titles.slice(0, 2), [
      'Change “recieved” to “received” (2 times)',
      'Change “becuase” to “because”',
    ]);
    assert.equal(new Set(titles).size, titles.length);
    await editor.quickFix('Change all 3 “recieved” to “received” in this file');
    await holds('many.txt', files['many.txt'].replaceAll('ecieved', 'eceived'));
  });

  it('a right-click on a typo leads to its fixes', async () => {
    await editor.open('click.txt');
    await shows('recieved', 'definately');
    await editor.page.mouse.click(...(await editor.placeOf('definately')), { button: 'right' });
    await editor.page.getByRole('menuitem', { name: 'Show Spelling Fixes' }).hover();
    await editor.screenshot('right-click');
    await editor.press('Enter');
    await editor.page.locator('.action-widget').getByText('Change to “definitely”').waitFor();
    await editor.press('Enter');
    await holds('click.txt', TWO.replace('definately', 'definitely'));
  });

  it('the status bar turns Stet off and on for a file, and leaves the keys with the editor', async () => {
    await editor.open('off.md');
    await status('Stet: 2 typos');
    await editor.status.click();
    await editor.page.getByText('Remove a word…').waitFor();
    await editor.screenshot('status-menu');
    await editor.press('ArrowDown', 'Enter');
    await shows();
    await status('Stet: off');
    await editor.statusMenu('Turn on for this file');
    await shows('recieved', 'definately');
    await editor.type('So ');
    await holds('off.md', `So ${TWO}`);
  });

  it('the status bar removes a word, and opens the dictionaries', async () => {
    await editor.open('words.txt');
    await status('Stet: no typos');
    await editor.statusMenu('Remove a word…');
    const word = editor.page.locator('.quick-input-list').getByText('wierdly');
    await word.waitFor();
    await editor.screenshot('remove-word');
    await word.click();
    await shows('wierdly');
    assert.equal(readFileSync(join(editor.configHome, DICTIONARY), 'utf8'), 'zorb\n');
    await editor.statusMenu('Open your dictionary');
    await editor.page.locator('.monaco-editor.focused[data-uri$="/stet/dictionary.txt"]').getByText('zorb').waitFor();
    await editor.statusMenu("Open the workspace's dictionary");
    await editor.page.locator('.monaco-editor.focused[data-uri$="/.stet/dictionary.txt"]').waitFor();
  });

  it('an ignored word follows its file when that is renamed', async () => {
    await editor.open('ignored.txt');
    await shows('recieved', 'definately');
    await editor.page.mouse.click(...(await editor.placeOf('recieved')));
    await editor.quickFix('Ignore “recieved” in this file');
    await shows('definately');
    await editor.page.locator('.explorer-folders-view').getByText('ignored.txt').click();
    await editor.press(process.platform === 'darwin' ? 'Enter' : 'F2');
    await editor.page.locator('.explorer-folders-view input').fill('renamed.txt');
    await editor.press('Enter');
    await editor.page.locator('.monaco-editor[data-uri$="/renamed.txt"]').waitFor();
    await status('Stet: 1 typo');
    await shows('definately');
  });
});
