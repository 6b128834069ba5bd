import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { contributes } from '../../package.json';
import { eventually } from '../support/eventually';
import { CHANGE_BACK, FIX_LAST_TYPO, FIX_TYPO_BEFORE, NEXT_TYPO, PREVIOUS_TYPO, VsCode } from '../support/vsCode';

const TYPED = 'It was definately a good day for us, becuase we recieved it in time. ';
const files = {
  'last.txt': 'It is definately true that we recieved the parcel',
  'next.txt': 'We recieved it, and it is definately ours, becuase we paid.\n',
  'back.md': '',
  'address.js': 'export function getAdress(name) {\n  return name;\n}\n',
  'letter.js': "import { getAdress } from './address.js';\n\nconsole.log(getAdress('home'));\n",
  'jsconfig.json': '{}',
  'tool.py': 'def get_adress(name):\n    return name\n\nprint(get_adress(1))\n',
};
const settings = { '[markdown]': { 'stet.autoCorrect': true }, 'stet.checkIdentifiers': true };

describe('making and taking back corrections in VS Code', () => {
  let editor: VsCode;
  const shows = (...words: string[]) => eventually(() => editor.squiggles(), words);
  const holds = (file: string, text: string) => eventually(() => editor.saved(file), text);
  const says = (message: RegExp) => editor.page.locator('.statusbar').getByText(message).waitFor();

  before(async () => (editor = await VsCode.start({ files, settings })));
  afterEach(async () => assert.deepEqual(await editor.errors(), []));
  after(() => editor?.stop());

  it('Fix Last Typo says which choice it is on, and another key goes on to the typo before', async () => {
    await shows('definately', 'recieved');
    await editor.press('End', FIX_LAST_TYPO);
    await says(/Stet: recieved → received, 1 of \d/);
    await editor.page.waitForFunction(() =>
      [...document.querySelectorAll('.view-line span')].some((span) =>
        getComputedStyle(span, '::after').content.includes('recieved → received, 1 of'),
      ),
    );
    await editor.screenshot('last-typo');
    await editor.press(FIX_LAST_TYPO);
    await says(/Stet: recieved → \w+, 2 of \d/);
    await editor.press(CHANGE_BACK);
    await holds('last.txt', files['last.txt']);
    await editor.press(FIX_LAST_TYPO, FIX_TYPO_BEFORE);
    await says(/Stet: definately → definitely, 1 of \d/);
    await editor.type('.');
    await holds('last.txt', 'It is definitely true that we received the parcel.');
  });

  it('keys go to the next and the previous typo, however quickly they are pressed', async () => {
    await editor.open('next.txt');
    await shows('recieved', 'definately', 'becuase');
    await editor.press(NEXT_TYPO, NEXT_TYPO, NEXT_TYPO);
    await editor.page.getByText('Col 51 (7 selected)').waitFor();
    await editor.press(PREVIOUS_TYPO);
    await editor.page.getByText('Col 37 (10 selected)').waitFor();
  });

  it('one key changes the latest auto-correction back, and keeps the later words', async () => {
    await editor.open('back.md');
    await editor.status.locator('.codicon-wand').waitFor();
    await editor.type(TYPED);
    await holds('back.md', 'It was definitely a good day for us, because we received it in time. ');
    await editor.press(CHANGE_BACK);
    await says(/Stet: received → recieved, as typed/);
    await editor.type('Yes. ');
    await holds('back.md', 'It was definitely a good day for us, because we recieved it in time. Yes. ');
  });

  it('the hover changes a word back, and the typing goes on where it was', async () => {
    await editor.page.mouse.move(...(await editor.placeOf('definitely')), { steps: 3 });
    const link = editor.page.locator('.monaco-hover a', { hasText: /Change.back.to.“definately”/ });
    await link.waitFor();
    await editor.screenshot('change-back-hover');
    await link.click();
    await holds('back.md', `${TYPED.replace('becuase', 'because')}Yes. `);
    await editor.page.mouse.move(0, 0);
    await editor.type('Good. ');
    await holds('back.md', `${TYPED.replace('becuase', 'because')}Yes. Good. `);
  });

  it('the quick-fix menu changes a word back', async () => {
    await editor.page.mouse.click(...(await editor.placeOf('because')));
    await editor.quickFixes();
    await editor.screenshot('change-back-menu');
    await editor.quickFix('Change back to “becuase”');
    await holds('back.md', `${TYPED}Yes. Good. `);
  });

  it("a fix in an identifier goes through the language's rename, into a file that is not open", async () => {
    await editor.open('address.js');
    await shows('Adress');
    // Until the project is loaded, JavaScript's own rename sees only the open files.
    await editor.page.mouse.click(...(await editor.placeOf('getAdress')));
    await eventually(async () => {
      await editor.press('Escape', 'Shift+F12');
      const found = editor.page.locator('.peekview-widget').getByText('letter.js').first();
      return found.waitFor({ timeout: 3000 }).then(
        () => true,
        () => false,
      );
    }, true);
    await editor.press('Escape', NEXT_TYPO);
    await editor.page.getByText('(6 selected)').waitFor();
    await editor.quickFixes();
    await editor.screenshot('rename');
    await editor.quickFix('Rename “getAdress” to “getAddress”');
    await says(/Stet: getAdress → getAddress, renamed/);
    for (const name of ['address.js', 'letter.js']) await holds(name, files[name].replaceAll('Adress', 'Address'));
  });

  it('where a language has no rename, Fix Last Typo changes every use in the file and says so', async () => {
    await editor.open('tool.py');
    await shows('adress', 'adress');
    await editor.press('ControlOrMeta+End', FIX_LAST_TYPO);
    await says(/Stet: get_adress → get_address, 2 uses in this file only/);
    await editor.screenshot('no-rename');
    await holds('tool.py', files['tool.py'].replaceAll('adress', 'address'));
  });

  it("none of Stet's keys has another command in VS Code", async () => {
    await editor.press('ControlOrMeta+k', 'ControlOrMeta+s');
    for (const binding of contributes.keybindings) {
      const key = process.platform === 'darwin' ? binding.mac : binding.key;
      const { title } = contributes.commands.find(({ command }) => command === binding.command);
      await editor.page.locator('.keybindings-header input').fill(`"${key}"`);
      const commands = editor.page.locator('.keybindings-table-container .command-label');
      await eventually(async () => [...new Set(await commands.allInnerTexts())], [`Stet: ${title}`]);
    }
  });
});
