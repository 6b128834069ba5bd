import { CodeActionKind, Command, type CodeAction } from 'vscode-languageserver';
import { Commands } from '../../../shared/messages';
import type { PlacedCorrection } from '../document/typist/corrections';
import { correctionOf, wholeWordFixes, type Correction } from '../document/typist/fixes';
import { repeatsOf, safeFixesOf } from '../document/typist/repeats';
import type { Finding, Fix, Span } from '../engine/finding';
import { groupBy } from '../text/groupBy';
import { overlaps } from '../text/span';
import { toDiagnostic } from './diagnostics';
import type { OpenDocument } from './openDocument';
import type { Services } from './services';
import { changeBackTitle, fullTitle, quoted, shortTitle } from './wording';

/** A selection can hold thousands of findings, and a menu cannot. It covers this many findings and different words. */
const MAX_FINDINGS = 200;
const MAX_WORDS = 10;
/** Editors ask for the menu at each move of the caret, so it does not test more places than this for Change All. */
const MAX_COUNTED = 20;

/** One fix of one finding. */
interface Offer {
  readonly finding: Finding;
  readonly rank: number;
  readonly fix: Fix;
  /** The same fix over whole words, what it does to them, and what the finding's first fix does. */
  readonly span: Span;
  readonly correction: Correction;
  readonly first: Correction;
  readonly isRename: boolean;
  /** It names the word, so offers with the same title are the same fix in different places. */
  readonly title: string;
}

/** The menu for a span: the fixes, Change All, the ways to accept each word, and Change Back. No title comes twice. */
export function quickFixes(services: Services, document: OpenDocument, span: Span): CodeAction[] {
  const { appliesEdits } = services.editor.traits;
  const findings = findingsMeant(document, span);
  const offers = findings.flatMap((finding) => offersOf(document, finding));
  const rows = sameFixes(offers);
  const hasShortTitles = findings.length === 1 && areDistinct(rows.map(([offer]) => titleAlone(document, offer)));
  const made = appliesEdits ? document.typist.corrections.standingAt(span) : undefined;
  const actions = [
    ...rows.map((row) => fixAction(services, document, row, hasShortTitles)),
    ...(appliesEdits ? changeAllActions(document, rows) : []),
    ...findings.flatMap((finding) =>
      waysToAccept(finding, document.uri, services.stores.folders.length > 0).map((command) =>
        actionOf(document, command, [finding]),
      ),
    ),
    ...(made ? [actionOf(document, changeBackCommand(document, made), [])] : []),
  ];
  const titles = new Set<string>();
  return actions.filter(({ title }) => !titles.has(title) && titles.add(title));
}

export function changeBackCommand({ uri, text }: OpenDocument, made: PlacedCorrection): Command {
  // A place inside the words cannot be taken for the edge of a correction beside them.
  const inside = text.positionAt(Math.min(made.start + 1, made.end));
  return Command.create(changeBackTitle(made), Commands.changeBack, uri, inside);
}

/** A finding that only borders on the span counts when there is no other, as for a caret at the end of a word. */
function findingsMeant(document: OpenDocument, span: Span): readonly Finding[] {
  const touching = document.findingsAt(span);
  const overlapping = touching.filter((finding) => overlaps(finding, span));
  const findings = (overlapping.length > 0 ? overlapping : touching).slice(0, MAX_FINDINGS);
  const words = [...new Set(findings.map(({ typed }) => typed))].slice(0, MAX_WORDS);
  return findings.filter(({ typed }) => words.includes(typed));
}

function offersOf({ text, typist: { renames } }: OpenDocument, finding: Finding): Offer[] {
  const isRename = renames.handles(finding);
  return wholeWordFixes(text, finding).map((span, rank, all) => {
    const [correction, first] = [correctionOf(text, span), correctionOf(text, all[0])];
    const name = isRename ? correctionOf(text, renames.wholeNameFix(finding, span)) : undefined;
    const title = name ? `Rename ${quoted(name.typed)} to ${quoted(name.meant)}` : fullTitle(correction);
    return { finding, rank, fix: finding.fixes[rank], span, correction, first, isRename, title };
  });
}

/**
 * Gathers the offers into rows, each of which makes one fix wherever the selection has it. A word that has a better fix
 * stays out of a row that is the best for another. A rename needs only one place.
 */
function sameFixes(offers: readonly Offer[]): Offer[][] {
  return [...groupBy(offers, ({ title }) => title).values()].map((same) => {
    const best = same.filter(({ rank }) => rank === 0);
    const [lead, ...others] = best.length > 0 ? best : same;
    const row = [lead];
    for (const offer of lead.isRename ? [] : others) {
      const isSame = offer.correction.typed === lead.correction.typed;
      if (isSame && offer.span.start >= row[row.length - 1].span.end) row.push(offer);
    }
    return row;
  });
}

function titleAlone({ text }: OpenDocument, { fix, isRename, title }: Offer): string {
  const correction = correctionOf(text, fix);
  return isRename || (correction.typed + correction.meant).trim() === '' ? title : shortTitle(correction);
}

function areDistinct(titles: readonly string[]): boolean {
  return new Set(titles).size === titles.length;
}

function actionOf({ text, view }: OpenDocument, command: Command, findings: readonly Finding[]): CodeAction {
  const diagnostics = findings.map((finding) => toDiagnostic(finding, text, view));
  return { title: command.title, kind: CodeActionKind.QuickFix, diagnostics, command };
}

function fixAction({ editor }: Services, document: OpenDocument, row: readonly Offer[], isShort: boolean): CodeAction {
  const [lead] = row;
  const title = isShort ? titleAlone(document, lead) : `${lead.title}${row.length > 1 ? ` (${row.length} times)` : ''}`;
  const [position, ...others] = row.map(({ span }) => document.text.positionAt(span.start));
  const args = [document.uri, position, lead.correction, lead.first, ...others];
  const command = Command.create(title, lead.isRename ? Commands.applyFix : Commands.notePick, ...args);
  const findings = row.map(({ finding }) => finding);
  const fixes = row.map(({ fix }) => fix);
  const action = { ...actionOf(document, command, findings), isPreferred: lead.rank === 0 };
  return lead.isRename ? action : { ...action, edit: editor.workspaceEdit(document, fixes) };
}

/** It has no edit, so that no editor or tool takes it for one more fix of the word. */
function changeAllActions(document: OpenDocument, rows: readonly Offer[][]): CodeAction[] {
  const best = rows.filter(([{ rank, isRename }]) => rank === 0 && !isRename);
  const seen = new Set<string>();
  return best.flatMap((row) => {
    const [{ title, correction, finding }] = row;
    if (seen.has(title.toLowerCase())) return [];
    seen.add(title.toLowerCase());
    const marks = repeatsOf(document, correction, Math.max(MAX_COUNTED, row.length) + 1);
    if (marks.length <= row.length) return [];
    const count = marks.length > MAX_COUNTED ? undefined : safeFixesOf(document, document.typist.renames, marks).length;
    const titleOfAll = `${fullTitle(correction, count ? `all ${count} ` : 'all ')} in this file`;
    const command = Command.create(titleOfAll, Commands.changeAll, document.uri, correction);
    return count === undefined || count > row.length ? [actionOf(document, command, [finding])] : [];
  });
}

function waysToAccept({ unknownWord: word, typed }: Finding, uri: string, hasWorkspace: boolean): Command[] {
  const ignore = Command.create(`Ignore ${quoted(typed)} in this file`, Commands.ignoreInFile, typed, uri);
  if (word === undefined) return [ignore];
  return [
    Command.create(`Add ${quoted(word)} to dictionary`, Commands.addToDictionary, word),
    ...(hasWorkspace
      ? [Command.create(`Add ${quoted(word)} to workspace dictionary`, Commands.addToWorkspaceDictionary, word, uri)]
      : []),
    ignore,
    Command.create(`Teach Stet the word ${quoted(word)}…`, Commands.teachWord, word),
  ];
}
