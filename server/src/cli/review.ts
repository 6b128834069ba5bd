import { dirname, resolve } from 'node:path';
import type { Finding, Fix, Span } from '../engine';
import { FileError, type TextFile } from '../store/textFile';
import { addWord, addWorkspaceWord, isStorableWord, userDictionaryPath } from '../store/userDictionary';
import { overlaps } from '../text/span';
import { moved } from '../text/textEdit';
import { rewrite, writableIn, type Outcome } from './fileChecker';
import { rootOf } from './project';
import { toRows } from './reports/rows';
import { excerpt, fitted, placeOf } from './reports/text';
import type { Run } from './run';
import { printable, tell } from './terminal';

type Choice =
  | { readonly action: 'fix'; readonly fix: Fix }
  | { readonly action: 'add'; readonly word: string; readonly isShared: boolean }
  | { readonly action: 'skip' | 'quit' };

/** Asks about one finding after another in the terminal. Each choice is written at once, so quitting loses none. */
export class Review {
  /** The words that were added while the file in hand was asked about, in lower case. */
  private readonly added = new Set<string>();

  constructor(
    private readonly run: Run,
    private readonly hasColour: boolean,
  ) {
    run.refuseStreams('fixed interactively');
    if (!process.stdin.isTTY || !process.stderr.isTTY) throw new Error('--interactive needs a terminal.');
  }

  /** Gives the outcome as the choices leave it. */
  async of(outcome: Outcome): Promise<Outcome> {
    let { file, fixed = 0 } = outcome;
    if (!file) return outcome;
    this.added.clear();
    let waiting = outcome.rows.map(({ finding }) => finding);
    let skipped: Finding[] = [];
    try {
      while (waiting.length > 0 && !this.run.stop.signal.aborted) {
        const [finding] = waiting;
        const choice = this.isAdded(finding) ? undefined : await this.ask(file, finding);
        if (choice?.action === 'fix') {
          const { start, end, text } = choice.fix;
          const mended: TextFile = { ...file, text: file.text.slice(0, start) + text + file.text.slice(end) };
          rewrite(mended, file);
          file = mended;
          fixed++;
          [waiting, skipped] = [waiting.slice(1), skipped].map((findings) => afterFix(findings, choice.fix));
        } else if (choice?.action === 'add') await this.add(choice.word, choice.isShared ? file.path : undefined);
        else if (choice?.action === 'quit') this.run.stop.abort();
        else skipped.push(...waiting.splice(0, 1));
      }
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.run.remark([error.message]);
    }
    const severities = new Map(outcome.rows.map(({ kind, severity }) => [kind, severity]));
    const left = [...skipped, ...waiting].filter((finding) => !this.isAdded(finding));
    return { ...outcome, fixed, rows: toRows(file, left, ({ kind }) => ({ severity: severities.get(kind) })) };
  }

  private isAdded({ unknownWord }: Finding): boolean {
    return unknownWord !== undefined && this.added.has(unknownWord.toLowerCase());
  }

  /** The word goes to the project of the file at `path`, or else to the user's own dictionary. */
  private async add(word: string, path: string | undefined): Promise<void> {
    if (path === undefined) await addWord(userDictionaryPath(), word, tell);
    else await addWorkspaceWord(rootOf(dirname(resolve(path))), word, tell);
    this.added.add(word.toLowerCase());
    // Otherwise the word could be taken for a sure typo in a later file.
    this.run.reloadStores();
  }

  private async ask(file: TextFile, finding: Finding): Promise<Choice> {
    const { select } = await import('@clack/prompts');
    const [row] = toRows(file, [finding]);
    const line = excerpt({ ...fitted(row, process.stderr.columns || Infinity), message: '' }, this.hasColour);
    process.stderr.write(`\n${placeOf(row)}\n${line}`);
    const options = optionsFor(file, finding);
    const picked = await select({
      message: printable(row.message),
      options: options.map(({ label }, value) => ({ label, value })),
      output: process.stderr,
      signal: this.run.stop.signal,
    });
    // Escape and Ctrl-C give a symbol.
    return typeof picked === 'symbol' ? { action: 'quit' } : options[picked].value;
  }
}

function optionsFor(file: TextFile, { fixes, unknownWord: word }: Finding): { value: Choice; label: string }[] {
  const options: { value: Choice; label: string }[] = fixes.filter(writableIn(file)).map((fix) => {
    const [from, to] = [file.text.slice(fix.start, fix.end), fix.text].map(printable);
    const label =
      to === '' ? `Remove “${from.trim()}”` : from === '' ? `Insert “${to}”` : `Change “${from}” to “${to}”`;
    return { value: { action: 'fix', fix }, label };
  });
  options.push({ value: { action: 'skip' }, label: 'Skip' });
  if (isStorableWord(word)) {
    options.push(
      { value: { action: 'add', word, isShared: true }, label: "Add the word to the project's dictionary" },
      { value: { action: 'add', word, isShared: false }, label: 'Add the word to my dictionary' },
    );
  }
  return [...options, { value: { action: 'quit' }, label: 'Quit, keeping the choices so far' }];
}

/** Moves findings to where a fix leaves them. A finding or a fix whose text it has changed is dropped. */
function afterFix(findings: readonly Finding[], fix: Fix): Finding[] {
  const follow = <T extends Span>(span: T): T[] =>
    overlaps(span, fix) ? [] : [{ ...span, ...moved(span, fix, false) }];
  return findings.flatMap(follow).map((finding) => ({ ...finding, fixes: finding.fixes.flatMap(follow) }));
}
