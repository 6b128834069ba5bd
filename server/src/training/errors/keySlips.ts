import {
  EdgeMaker,
  KEY_SLIPS,
  KeySlip,
  KeySlipEdges,
  type KeySlipSections,
  Spellings,
  offeredCost,
  withError,
} from '../../engine/candidates';
import { readWordModel } from '../../engine/check';
import { Lexicon } from '../../engine/lexicon';
import { DEFAULT_OPTIONS } from '../../engine/options';
import { Gap, NO_WORD, Shape, Sym, endsSentence, isMark } from '../../engine/tables';
import { type Token, purviewsOf, textAt, tokenise } from '../../engine/tokens';
import type { Span } from '../../text/span';
import { Random } from '../random';
import type { Stage } from '../stageContext';

/** Posted text has been read over, and holds one slip for so many that were typed. */
const TYPED_PER_POSTED = 10;
const RATES = { min: 1e-4, max: 0.02 };
/** A slip is counted only where it is plain, which is where all its words cost less than this. */
const MAX_WORD_COST = 11;

/** The digit keys above each letter key of the top row. Fingers that reach for other letters do not stray so far. */
const DIGITS_ABOVE: Partial<Record<string, string>> = {
  q: '12',
  w: '23',
  e: '34',
  r: '45',
  t: '56',
  y: '67',
  u: '78',
  i: '89',
  o: '90',
  p: '0',
};

export interface PossibleKeySlip extends Span {
  readonly kind: KeySlip;
  readonly typed: string;
}

/** Each slip of a key that could be made in right text. Where there are several ways to make one, `random` picks. */
export function* possibleKeySlips(lexicon: Lexicon, text: string, random: Random): Generator<PossibleKeySlip> {
  const tokens = tokenise(lexicon, text);
  const isListed = (token?: Token): boolean =>
    token !== undefined && token.word !== NO_WORD && lexicon.isListed(token.word, token.shape);
  for (const [i, token] of tokens.entries()) {
    const { start, end, symbol, shape, word } = token;
    const [previous, next] = [tokens[i - 1] as Token | undefined, tokens.at(i + 1)];
    const own = text.slice(start, end);
    const following = next && isListed(next) && text.slice(end, next.start) === ' ' ? next : undefined;
    const closedUp = (kind: KeySlip, from: number, to: number): PossibleKeySlip => ({
      kind,
      start: from,
      end: to,
      typed: text.slice(from, to).replace(' ', ''),
    });

    if (isMark(symbol)) {
      if (
        !previous ||
        !isListed(previous) ||
        token.gap !== Gap.None ||
        !/^[,;.?!]$/.test(own) ||
        symbol === Sym.AbbreviationStop
      )
        continue;
      if (following)
        yield closedUp(
          own === '.' ? KeySlip.NoSpaceAfterStop : KeySlip.NoSpaceAfterMark,
          previous.start,
          following.end,
        );
      const before = text.slice(previous.start, start);
      const moves = following && own !== '.' && random.next() < 0.3;
      const typed = `${before} ${own}${moves ? text.slice(following.start, following.end) : ''}`;
      yield { kind: KeySlip.SpaceBeforeMark, start: previous.start, end: moves ? following.end : end, typed };
    } else if (/^\d+$/.test(own)) {
      if (following?.shape === Shape.Lower) yield closedUp(KeySlip.NoSpaceAfterNumber, start, following.end);
    } else if (isListed(token)) {
      if (following?.shape === Shape.Capitalised) yield closedUp(KeySlip.NoSpaceBeforeCapital, start, following.end);
      const at = random.below(own.length - 1);
      const digits = DIGITS_ABOVE[own[at]];
      if (digits && own.length > 2) {
        const typed = own.slice(0, at + 1) + digits[random.below(digits.length)] + own.slice(at + 1);
        yield { kind: KeySlip.StrayDigit, start, end, typed };
      }
      if (shape !== Shape.Capitalised) continue;
      if (own.length > 2) yield { kind: KeySlip.HeldShift, start, end, typed: withShiftHeld(own, random) };
      const kind = lexicon.isListed(word, Shape.Lower) ? KeySlip.LowerCaseOpening : KeySlip.LowerCaseName;
      if (kind === KeySlip.LowerCaseName || (previous && endsSentence(previous.symbol)))
        yield { kind, start, end, typed: own.toLowerCase() };
    }
  }
}

/** Mostly "THe", and now and then "TThe", "THnaks" or, with caps lock on, "tHE". */
function withShiftHeld(word: string, random: Random): string {
  const way = random.below(10);
  if (way === 0) return word[0].toLowerCase() + word.slice(1).toUpperCase();
  const swapped =
    way === 1 && word.length > 4 ? withError(word, 'transposition', 2 + random.below(word.length - 3), '') : word;
  const letters = way === 2 ? word[0] + word : swapped;
  return letters.slice(0, 2).toUpperCase() + letters.slice(2);
}

/** Learns how often each slip is made where it can be, from everyday text that nobody has edited. */
export const learnKeySlips: Stage = ({ corpus, model, report }) => {
  const free = { costs: new Float32Array(KEY_SLIPS.length) };
  model.write<KeySlipSections>('keySlips', free);
  const tables = readWordModel((name) => model.read(name));
  const { lexicon } = tables;
  const spellings = new Spellings(tables, DEFAULT_OPTIONS);
  const edges = new KeySlipEdges(tables, new EdgeMaker(tables, spellings), spellings);
  const random = new Random(1);
  const [made, possible] = [KEY_SLIPS.map(() => 0), KEY_SLIPS.map(() => 1)];
  // An identifier that comes again, or that projects use, is a name.
  const seen = new Set<string>();
  const isNew = (text: string): boolean =>
    seen.size < seen.add(text).size && tables.projectUsage.of(text).projects === 0;
  for (const { edited, technical, counted } of corpus.prose()) {
    if (edited || technical) continue;
    for (const paragraph of counted) {
      for (const { kind } of possibleKeySlips(lexicon, paragraph, random)) possible[kind]++;
      for (const purview of purviewsOf(lexicon, paragraph, DEFAULT_OPTIONS)) {
        const { word, symbol } = purview.tokens[purview.focus];
        const isName = word !== NO_WORD && !lexicon.isListed(word, Shape.Lower);
        const edge = (isName ? edges.asName(purview, purview.focus) : edges.at(purview)).at(0);
        if (!edge?.keySlip || edge.errors > 1) continue;
        if (edge.terms.some((term) => offeredCost(lexicon, term) > MAX_WORD_COST)) continue;
        if (symbol !== Sym.Identifier || isNew(textAt(purview, purview.focus))) made[edge.keySlip.kind]++;
      }
    }
  }
  const rates = KEY_SLIPS.map((kind) =>
    Math.max(RATES.min, Math.min(RATES.max, (TYPED_PER_POSTED * made[kind]) / possible[kind])),
  );
  for (const kind of KEY_SLIPS) report(`${KeySlip[kind]}: ${made[kind]} of ${possible[kind]}`);
  model.write<KeySlipSections>('keySlips', { costs: Float32Array.from(rates, (rate) => -Math.log(rate)) });
};
