import { window } from 'vscode';
import { MAX_LISTED_WORDS, type ListedWord, type ShownHabit, type WordUse } from '../../shared/messages';

const WORD = /[\p{L}\p{M}\p{N}]+(?:['’-][\p{L}\p{M}\p{N}]+)*/u;

/** Lists and the status bar would draw `$(name)` as an icon. */
export const plain = (text: string): string => text.replaceAll('$(', '\\$(');

const times = (count: number): string => (count === 1 ? 'once' : `${count} times`);

/** The selection, or the word at the caret. */
function wordInEditor(): string | undefined {
  const editor = window.activeTextEditor;
  const range = editor?.selection.isEmpty
    ? editor.document.getWordRangeAtPosition(editor.selection.active, WORD)
    : editor?.selection;
  return range?.isSingleLine ? editor?.document.getText(range) : undefined;
}

export async function askWord(title: string, prompt: string, offered = wordInEditor()): Promise<string | undefined> {
  const word = await window.showInputBox({
    title,
    prompt,
    value: offered,
    validateInput: (value) => (/^\s*[^\s#]\S*\s*$/.test(value) ? undefined : 'Give one word.'),
  });
  return word?.trim();
}

/** Enter alone takes the highlighted line, so the usual answer needs no tick. Unticking all forgets a taught word. */
export function askKinds(word: string, uses: readonly WordUse[]): Promise<string[] | undefined> {
  const items = uses.map((use) => ({ label: use.title, description: plain(use.forms.join(', ')), use }));
  const taught = items.filter(({ use }) => use.isTaught);
  const list = Object.assign(window.createQuickPick<(typeof items)[number]>(), {
    title: plain(`Teach Stet “${word}”`),
    placeholder: `What is it? Tick all that fit${taught.length > 0 ? ', or none to have it forgotten' : ''}.`,
    canSelectMany: true,
    items,
    selectedItems: taught,
  });
  return new Promise((resolve) => {
    list.onDidAccept(() => {
      const chosen = list.selectedItems.length > 0 || taught.length > 0 ? list.selectedItems : list.activeItems;
      if (chosen.length === 0 && taught.length === 0) return;
      resolve(chosen.map(({ use }) => use.kind));
      list.hide();
    });
    list.onDidHide(() => {
      resolve(undefined);
      list.dispose();
    });
    list.show();
  });
}

const SOURCES = { user: 'your dictionary', workspace: "the workspace's dictionary", taught: 'taught' };

export async function askWordToRemove(words: readonly ListedWord[]): Promise<string | undefined> {
  const items = words.map(({ word, sources }) => ({
    label: plain(word),
    description: sources.map((source) => SOURCES[source]).join(', '),
    word,
  }));
  const placeHolder =
    words.length < MAX_LISTED_WORDS
      ? 'Stet will mark it again.'
      : `Only the last ${MAX_LISTED_WORDS} of a dictionary are listed. Open it for the rest.`;
  return (await window.showQuickPick(items, { title: 'Remove a word', placeHolder }))?.word;
}

/** Lists the habits, and gives those that the writer ticks. */
export async function askHabitsToForget(habits: readonly ShownHabit[]): Promise<ShownHabit[]> {
  const items = habits.map((habit) => {
    const { typed, meant, taken, refused } = habit;
    const counts = [
      ...(taken > 0 ? [`taken ${times(taken)}`] : []),
      ...(refused > 0 ? [`refused ${times(refused)}`] : []),
    ];
    return { label: plain(`${typed} → ${meant}`), description: counts.join(', '), habit };
  });
  const options = {
    title: 'Your habits, latest first',
    placeHolder: 'Tick any that Stet should forget.',
    canPickMany: true,
  } as const;
  return (await window.showQuickPick(items, options))?.map(({ habit }) => habit) ?? [];
}

export async function confirmForgettingAll(): Promise<boolean> {
  const detail = 'Fixes will be ranked as for a new user. Your dictionaries and taught words are kept.';
  return (
    (await window.showWarningMessage(
      'Forget all the habits that Stet has learnt?',
      { modal: true, detail },
      'Forget',
    )) !== undefined
  );
}
