import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { requireProgram, run } from '../../scripts/programs';
import { eventually } from '../support/eventually';
import { FIX_LAST_TYPO, VsCode } from '../support/vsCode';

const cell = {
  cell_type: 'code',
  metadata: {},
  outputs: [],
  execution_count: null,
  source: ['# We recieved the adress.\n', 'definately = 1'],
};
const files = {
  'tool.py': '# We recieved the adress, and it is definately right.\nprint("The wrod")\n',
  'lab.ipynb': JSON.stringify({
    cells: [cell],
    metadata: { language_info: { name: 'python' } },
    nbformat: 4,
    nbformat_minor: 2,
  }),
  'cspell.json': '{ "words": ["adress"] }',
  '.vscode/settings.json': '{}',
};

// With the server build, the workspace is a remote one.
describe('the places where a developer writes in VS Code', () => {
  let editor: VsCode;
  const shows = (...words: string[]) => eventually(() => editor.squiggles(), words);

  before(async () => {
    editor = await VsCode.start({
      files,
      settings: { 'cSpell.userWords': ['definately'], 'git.openRepositoryInParentFolders': 'never' },
    });
  });
  afterEach(async () => assert.deepEqual(await editor.errors(), []));
  after(() => editor?.stop());

  it("comments in code, with the words of cSpell's file and settings", async () => {
    await shows('recieved');
    writeFileSync(join(editor.workspace, '.vscode', 'settings.json'), '{ "cSpell.words": ["recieved"] }');
    await shows();
    writeFileSync(join(editor.workspace, '.vscode', 'settings.json'), '{}');
    await shows('recieved');
  });

  it('an untitled file', async () => {
    await editor.command('File: New Untitled Text File');
    await editor.page.locator('.monaco-editor.focused[data-uri^="untitled:"]').waitFor();
    await editor.type('The adress is availible here. ');
    await shows('availible');
  });

  it('a notebook cell', async () => {
    await editor.page.locator('.explorer-folders-view').getByText('lab.ipynb', { exact: true }).dblclick();
    await eventually(() => editor.squiggles('.notebookOverlay'), ['recieved']);
  });

  it('the Source Control message box, where the word being typed is spared too', async () => {
    run(requireProgram(['git'], 'git'), ['init', '--quiet'], { cwd: editor.workspace });
    await editor.press('Control+Shift+G');
    await editor.page.locator('.scm-editor .view-lines').click();
    await editor.type('Check that we recieved the adress and it is availible');
    await sleep(300);
    assert.ok(!(await editor.squiggles('.scm-editor')).includes('availible'));
    await eventually(() => editor.squiggles('.scm-editor'), ['recieved', 'availible']);
    await editor.screenshot('message-box');
  });

  it('Fix Last Typo mends the message that has the focus, by key and from the palette, and not the file behind', async () => {
    const message = async () => (await editor.page.locator('.scm-editor .view-lines').innerText()).replace(/\s+/g, ' ');
    await editor.press('ControlOrMeta+Shift+E');
    await editor.open('tool.py');
    await editor.press('End', 'Control+Shift+G');
    await editor.page.locator('.scm-editor .view-lines').click();
    await editor.press('ControlOrMeta+End', FIX_LAST_TYPO);
    await eventually(message, 'Check that we recieved the adress and it is available');
    await editor.type(' now');
    await editor.command('Stet: Fix Last Typo');
    await eventually(message, 'Check that we received the adress and it is available now');
    await editor.screenshot('message-fixed');
    assert.equal(editor.saved('tool.py'), files['tool.py']);

    await editor.page.locator('.editor-instance .view-lines').click();
    await editor.press(FIX_LAST_TYPO);
    await eventually(() => editor.saved('tool.py'), files['tool.py'].replace('recieved', 'received'));
  });
});
