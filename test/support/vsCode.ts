import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProfile } from '../../scripts/vscode/profile';
import { eventually, PATIENCE_MS } from './eventually';
import { launchVsCode, type Launched } from './launchVsCode';
import { sandbox } from './sandbox';

const STET_KEY = process.platform === 'darwin' ? 'Control+Alt' : 'Alt';
export const FIX_LAST_TYPO = `${STET_KEY}+.`;
export const FIX_TYPO_BEFORE = `${STET_KEY}+,`;
export const CHANGE_BACK = `${STET_KEY}+u`;
export const NEXT_TYPO = `${STET_KEY}+m`;
export const PREVIOUS_TYPO = `Shift+${STET_KEY}+m`;
const TEXT_EDITOR = '.editor-instance';
const SQUIGGLE = '.view-overlays .squiggly-info';
const MENU_MS = 5000;
const SETTINGS = {
  'editor.quickSuggestions': { other: 'off' },
  'editor.minimap.enabled': false,
  'files.autoSave': 'afterDelay',
  'files.autoSaveDelay': 100,
};

/** Real VS Code with Stet installed, worked by keyboard and mouse. */
export class VsCode {
  private constructor(
    private readonly launched: Launched,
    readonly workspace: string,
    readonly configHome: string,
  ) {}

  /** Opens the first of `files`. Pass an earlier editor's `configHome` to restart with its dictionary. */
  static async start({ files, settings = {}, configHome = sandbox() }) {
    const profile = createProfile(sandbox(), { ...SETTINGS, ...settings });
    cpSync(sandbox(files), profile.workspace, { recursive: true });
    const launched = await launchVsCode(profile, Object.keys(files)[0], {
      ...process.env,
      XDG_CONFIG_HOME: configHome,
    });
    launched.page.setDefaultTimeout(PATIENCE_MS);
    return new VsCode(launched, profile.workspace, configHome);
  }

  get page() {
    return this.launched.page;
  }
  stop() {
    return this.launched.stop();
  }
  type(text: string, delay = 30) {
    return this.page.keyboard.type(text, { delay });
  }
  saved(name: string) {
    return readFileSync(join(this.workspace, name), 'utf8');
  }
  errors() {
    return this.page.locator('.notification-list-item:has(.codicon-error), .monaco-dialog-box').allInnerTexts();
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Does nothing unless `STET_SCREENSHOTS` names a folder. */
  async screenshot(name: string) {
    if (process.env.STET_SCREENSHOTS)
      await this.page.screenshot({ path: join(process.env.STET_SCREENSHOTS, `${name}.png`) });
  }

  async open(name: string) {
    await this.page.locator('.explorer-folders-view').getByText(name, { exact: true }).dblclick();
    // A mouse that rests on the name brings up a tooltip, which would cover the next file.
    await this.page.mouse.move(0, 0);
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  async command(title: string) {
    await this.press('F1');
    await this.page.locator('.quick-input-box input').fill(`>${title}`);
    await this.page.locator('.quick-input-list').getByText(title, { exact: true }).click();
  }

  get status() {
    return this.page.locator('.statusbar-item[id$="stet.status"]');
  }

  /** Takes an entry of the status bar's menu. */
  async statusMenu(label: string) {
    await this.status.click();
    await this.page.locator('.quick-input-list').getByText(label).click();
    await this.page.mouse.move(0, 0);
  }

  /** The middle of the first `word` on the screen. */
  async placeOf(word: string): Promise<[number, number]> {
    const place = await this.page.waitForFunction(
      ([lines, text]) => {
        const walker = document.createTreeWalker(document.querySelector(lines), NodeFilter.SHOW_TEXT);
        for (let node; (node = walker.nextNode());) {
          if (!node.data.includes(text)) continue;
          const range = document.createRange();
          range.setStart(node, node.data.indexOf(text));
          range.setEnd(node, node.data.indexOf(text) + text.length);
          const { x, y, width, height } = range.getBoundingClientRect();
          return [x + width / 2, y + height / 2];
        }
        return undefined;
      },
      [`${TEXT_EDITOR} .view-lines`, word],
    );
    return place.jsonValue();
  }

  /** Opens the quick-fix menu at the caret and gives its titles. */
  async quickFixes() {
    const titles = this.page.locator('.action-widget .monaco-list-row.action .title');
    // While VS Code is still starting, it may drop the menu even though the server has answered.
    await eventually(async () => {
      if ((await titles.count()) === 0) await this.press('ControlOrMeta+.');
      return titles
        .first()
        .waitFor({ timeout: MENU_MS })
        .then(
          () => true,
          () => false,
        );
    }, true);
    return titles.allInnerTexts();
  }

  /** Takes an entry of the quick-fix menu by the keyboard; the menu ignores a mouse that has not moved. */
  async quickFix(title: string) {
    const titles = await this.quickFixes();
    assert.ok(titles.includes(title), `"${title}" is not among: ${titles.join(', ')}`);
    await this.press(...Array(titles.indexOf(title)).fill('ArrowDown'), 'Enter');
  }

  /** The text that is squiggled on the screen, from top to bottom. */
  squiggles(within = TEXT_EDITOR): Promise<string[]> {
    return this.page.locator(`${within} ${SQUIGGLE}`).evaluateAll(
      (marks, lines) =>
        marks
          .map((mark) => mark.getBoundingClientRect())
          .sort((a, b) => a.top - b.top || a.left - b.left)
          .map((box) => {
            const walker = document.createTreeWalker(document.querySelector(lines), NodeFilter.SHOW_TEXT);
            const range = document.createRange();
            let text = '';
            for (let node; (node = walker.nextNode());) {
              for (let index = 0; index < node.length; index++) {
                range.setStart(node, index);
                range.setEnd(node, index + 1);
                const { x, y, width, height } = range.getBoundingClientRect();
                const [middleX, middleY] = [x + width / 2, y + height / 2];
                if (box.left < middleX && middleX < box.right && box.top < middleY && middleY < box.bottom)
                  text += node.data[index];
              }
            }
            return text.replaceAll('\u00A0', ' ');
          }),
      `${within} .view-lines`,
    );
  }

  /** Whether any squiggle was drawn, however briefly, while `action` ran. */
  async squigglesDuring(action: () => Promise<unknown>) {
    const watch = await this.page.evaluateHandle((selector) => {
      const state = { seen: false };
      const observer = new MutationObserver(() => (state.seen ||= document.querySelector(selector) !== null));
      observer.observe(document.body, { childList: true, subtree: true });
      return state;
    }, `${TEXT_EDITOR} ${SQUIGGLE}`);
    await action();
    return watch.evaluate(({ seen }) => seen);
  }
}
