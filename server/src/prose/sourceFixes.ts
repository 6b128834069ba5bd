import type { Finding, Fix } from '../engine/finding';
import { type Block, pieceIndexAt, toSourceSpan } from './block';

/** Maps a finding from prose to source, counted from the block's start. A fix that would damage markup is dropped. */
export function toSourceFinding(block: Block, finding: Finding): Finding {
  const fixes = finding.fixes.map((fix) => toSourceFix(block, fix));
  return {
    ...finding,
    ...toSourceSpan(block, finding),
    fixes: fixes.filter((fix) => fix !== undefined),
    sure: finding.sure && fixes[0] !== undefined,
  };
}

export const toSourceFix = (block: Block, fix: Fix): Fix | undefined => place(block, fix) ?? placeReworded(block, fix);

function placeReworded(block: Block, fix: Fix): Fix | undefined {
  for (const wording of wordings(block.prose, fix)) {
    const placed = place(block, wording);
    if (placed) return placed;
  }
  return undefined;
}

/** Smaller or neighbouring edits that give the same words. */
function* wordings(prose: string, fix: Fix): Generator<Fix> {
  const narrowed = trimEnd(prose, trimStart(prose, fix));
  yield narrowed;
  yield trimStart(prose, trimEnd(prose, fix));
  if (narrowed.text === '') yield* otherDeletions(prose, narrowed);
}

function trimStart(prose: string, { start, end, text }: Fix): Fix {
  let same = 0;
  while (start + same < end && prose[start + same] === text[same]) same++;
  return { start: start + same, end, text: text.slice(same) };
}

function trimEnd(prose: string, { start, end, text }: Fix): Fix {
  let same = 0;
  while (end - same > start && prose[end - same - 1] === text[text.length - same - 1]) same++;
  return { start, end: end - same, text: text.slice(0, text.length - same) };
}

/** A word can be deleted with the space on either side of it, and of a doubled word either one can go. */
function* otherDeletions(prose: string, { start, end }: Fix): Generator<Fix> {
  const deleted = prose.slice(start, end);
  const word = deleted.trim();
  if (word === '' || word === deleted) return;
  const own = start + deleted.indexOf(word);
  const twin = own > start ? start - word.length : end;
  for (const at of twin >= 0 && prose.startsWith(word, twin) ? [own, twin] : [own]) {
    const after = at + word.length;
    if (!isBlank(prose[at - 1]) && at !== own) continue;
    if (prose[after] === ' ') yield { start: at, end: after + 1, text: '' };
    if (prose[at - 1] === ' ' && !/[\p{L}\p{N}]/u.test(prose[after] ?? ''))
      yield { start: at - 1, end: after, text: '' };
  }
}

function place(block: Block, fix: Fix): Fix | undefined {
  const first = pieceIndexAt(block, fix.start);
  const last = pieceIndexAt(block, fix.end - 1);
  if (fix.start === fix.end) return insert(block, last, fix) ?? insert(block, first, fix);
  for (let index = first; index <= last; index++) {
    if (block.pieces[index].kind === 'stand-in' || (index > first && hasMarkupBefore(block, index))) return undefined;
  }
  if (!keepsMarks(block, first, last, fix)) return undefined;
  const { start, end } = toSourceSpan(block, fix);
  return { start, end, text: fix.text };
}

function insert(block: Block, index: number, fix: Fix): Fix | undefined {
  const piece = block.pieces[index];
  const inside = fix.start > piece.proseStart && fix.start < piece.proseEnd;
  if ((inside && piece.kind !== 'text') || !keepsMarks(block, index, index, fix)) return undefined;
  const at = fix.start === piece.proseEnd ? piece.end : piece.start + fix.start - piece.proseStart;
  return { start: at, end: at, text: fix.text };
}

/** Whether the marks on either side of the pieces from `first` to `last` still work after the fix. */
function keepsMarks(block: Block, first: number, last: number, { start, end, text }: Fix): boolean {
  const { prose, pieces } = block;
  const atOpening = start === pieces[first].proseStart && hasMarkupBefore(block, first);
  const atClosing = end === pieces[last].proseEnd && hasMarkupBefore(block, last + 1);
  if (atOpening && atClosing && text === '') return false;
  if (atOpening && !keepsEdge(pieces[first].enclosed, prose[start], text[0] ?? prose[end])) return false;
  return !atClosing || keepsEdge(pieces[last].enclosed, prose[end - 1], text.at(-1) ?? prose[start - 1]);
}

/** A mark must gain no white space on its inner side, and lose none on its outer side. */
function keepsEdge(enclosed: boolean, before: string | undefined, after: string | undefined): boolean {
  return isBlank(before) === isBlank(after) || isBlank(after) !== enclosed;
}

function hasMarkupBefore({ pieces, start, end }: Block, index: number): boolean {
  return (index > 0 ? pieces[index - 1].end : 0) < (index < pieces.length ? pieces[index].start : end - start);
}

function isBlank(character: string | undefined): boolean {
  return character === undefined || character.trim() === '';
}
