import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../support/eventually';
import { FIX_LAST_TYPO, VsCode } from '../support/vsCode';

const TWENTY = [
  'We recieved|received your letter, and it is definately|definitely the best news of the month. The goverment|government has agreed,',
  'becuase|because it is neccessary|necessary to keep them in seperate|separate rooms (which never occured|occurred to us). I beleive|believe',
  'that we can acheive|achieve this by the begining|beginning of May. It is wierd|weird, and my freind|friend was siezed|seized by doubt.\nThe',
  'hotel is closed untill|until Monday. I am truely|truly sorry that the adress|address was wrong, and that you did not recieve|receive it.',
  'The existance|existence of the club is independant|independent of us, as you will have percieved|perceived.',
].join(' ');
const PAIR = /(\w+)\|(\w+)/g;
const MARK = '.editor-instance .view-overlays [class*="TextEditorDecorationType"]';
const files = {
  'words.txt': 'It is wierdly late, and we recieved nothing.\n',
  'taught.txt': 'She zorbified it.\n',
  'all.txt': 'We recieved it, and it is definately ours.\n',
  'last.txt': '',
  'far.txt': `We recieved it.${'\n'.repeat(80)}It is definately ours.`,
  'carets.txt': 'We had \nWe had ',
  'twenty.txt': '',
  'undo.txt': '',
  'pasted.md': '',
};

describe('a typist in VS Code', () => {
  let editor: VsCode;
  const shows = (...words: string[]) => eventually(() => editor.squiggles(), words);
  const holds = (file: string, text: string) => eventually(() => editor.saved(file), text);

  before(async () => (editor = await VsCode.start({ files, settings: { 'editor.wordWrap': 'on' } })));
  afterEach(async () => assert.deepEqual(await editor.errors(), []));
  after(() => editor?.stop());

  it('adds a word to the dictionary', async () => {
    await shows('wierdly', 'recieved');
    await editor.press(...Array(8).fill('ArrowRight'));
    await editor.quickFix('Add “wierdly” to dictionary');
    await shows('recieved');
  });

  it('teaches a word, and sees its inflections accepted', async () => {
    await editor.open('taught.txt');
    await editor.command('Stet: Teach a Word…');
    await editor.page.getByText('Give its plain form').waitFor();
    await editor.page.locator('.quick-input-box input').fill('zorbify');
    await editor.press('Enter');
    await editor.page.locator('.quick-input-list').getByText('An action').click();
    await editor.screenshot('teach');
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await editor.page.getByText('Stet: learnt “zorbify”').waitFor();
    await eventually(() => editor.page.locator('.editor-instance :is(.squiggly-hint, .squiggly-info)').count(), 0);
  });

  it('goes to the next typo, and fixes all the sure ones', async () => {
    await editor.open('all.txt');
    await editor.command('Stet: Go to Next Typo');
    await editor.page.getByText('Col 12 (8 selected)').waitFor();
    await editor.command('Stet: Fix All Sure Typos');
    await holds('all.txt', 'We received it, and it is definitely ours.\n');
  });

  it('fixes the last typo by its key, and types on where the caret was', async () => {
    await editor.open('last.txt');
    await editor.type('We acheived the go');
    await editor.press(FIX_LAST_TYPO);
    await editor.type('al by acident');
    await editor.press(FIX_LAST_TYPO);
    await holds('last.txt', 'We achieved the goal by accident');
    await editor.type('. It is finaly done');
    await editor.press(FIX_LAST_TYPO);
    const sentence = async () => editor.saved('last.txt').slice('We achieved the goal by accident. '.length);
    await eventually(sentence, 'It is finally done');
    for (let now = await sentence(); now !== 'It is finaly done'; now = await sentence()) {
      await editor.press(FIX_LAST_TYPO);
      await eventually(async () => [now, ''].includes(await sentence()), false);
    }
  });

  it('fixes the word at the caret first, and scrolls to a fix that is off screen', async () => {
    await editor.open('far.txt');
    await editor.press('ControlOrMeta+End', ...Array(16).fill('ArrowLeft'), FIX_LAST_TYPO);
    await holds('far.txt', files['far.txt'].replace('definately', 'definitely'));
    await editor.press('End', FIX_LAST_TYPO);
    await editor.page.locator('.editor-instance .view-line', { hasText: /We.received.it/ }).waitFor();
    await editor.screenshot('off-screen');
    await editor.type(' Yes.');
    await holds('far.txt', `We received it.${'\n'.repeat(80)}It is definitely ours. Yes.`);
  });

  it('types with two carets, and sees no squiggle until they leave, however long the pause', async () => {
    await editor.open('carets.txt');
    await editor.press('ControlOrMeta+a', 'Shift+Alt+I');
    const typing = async () => [await editor.type('something definately', 100), await sleep(2500)];
    assert.equal(await editor.squigglesDuring(typing), false);
    await editor.press('Escape');
    await shows('definately', 'definately');
  });

  it('turns auto-correct on in the status bar, types twenty typos at 30 ms a key, and gets exactly the right text', async () => {
    await editor.open('twenty.txt');
    await editor.statusMenu('Turn auto-correct on');
    await editor.status.locator('.codicon-wand').waitFor();
    assert.equal(TWENTY.match(PAIR).length, 20);
    await editor.type(TWENTY.replace(PAIR, '$1'), 30);
    await holds('twenty.txt', TWENTY.replace(PAIR, '$2'));
  });

  it('sees the fixed word marked and explained, and gets the typed word back with one undo', async () => {
    await editor.open('undo.txt');
    await editor.type('The goverment ');
    // In one step, because the editor draws its marks anew with each change.
    const box = await editor.page.waitForFunction(
      (selector) => document.querySelector(selector)?.getBoundingClientRect().toJSON(),
      MARK,
    );
    const { x, y, width, height } = await box.jsonValue();
    await editor.page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
    await editor.page.locator('.monaco-hover').getByText('Stet: you typed “goverment”.').waitFor();
    await editor.screenshot('hover');
    await editor.page.mouse.move(0, 0);
    await editor.page.locator(MARK).waitFor({ state: 'detached' });
    await editor.press('ControlOrMeta+z');
    await editor.type('wrote, and we recieved it. ');
    await holds('undo.txt', 'The goverment wrote, and we received it. ');
  });

  it('is left alone in a paste and in code', async () => {
    await editor.open('words.txt');
    await editor.press('ControlOrMeta+a', 'ControlOrMeta+c');
    await editor.open('pasted.md');
    await editor.press('ControlOrMeta+v');
    await holds('pasted.md', files['words.txt']);
    await editor.type('Run `we recieved it` becuase it helps. ');
    await holds('pasted.md', `${files['words.txt']}Run \`we recieved it\` because it helps. `);
  });

  it('finds the dictionary and the habits again after a restart', async () => {
    await editor.stop();
    editor = await VsCode.start({ files, configHome: editor.configHome });
    await shows('recieved');
    await editor.command('Stet: Show Habits');
    await editor.page
      .locator('.quick-input-list .monaco-list-row', { hasText: 'goverment → government' })
      .getByText('refused once')
      .waitFor();
    await editor.screenshot('habits');
  });
});
