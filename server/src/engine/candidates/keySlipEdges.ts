import { Lexicon, capitalise, categorySet, inShape, keyOf, shapeOf } from '../lexicon';
import { Gap, NO_WORD, Shape, Sym, WordFlag, isMark } from '../tables';
import { type Purview, type Term, type Token, inPurview, markTerm, termOf, textAt } from '../tokens';
import type { Edge, Method } from './edge';
import { EdgeMaker, MISTYPING_COST } from './edgeMaker';
import { KeySlip, type KeySlipSections } from './keySlips';
import { Spellings } from './spellings';

const DETERMINER = categorySet('DT');
const HELD_SHIFT = /^[A-Z]{2}[a-z]+(?:['’][a-z]+)?$|^[a-z][A-Z]{2,}$/;
const STRAY_DIGIT = /^([A-Za-z][a-z]*)\d([a-z]+)$/;
const NUMBER_AND_WORD = /^(\d+)([a-z]{3,})$/;
const WORD_AND_CAPITAL = /^([A-Za-z][a-z]*)([A-Z][a-z]+)$/;
const TWO_SENTENCES = /^([A-Za-z][a-z'’]+)\.([A-Z][a-z'’]*)$/;
/** Marks that stand close to the word before and apart from the word after. A colon has too many other uses. */
const MARKS = ',;?!.';
/** The end of a sentence that is surely one, and the word before its stop. */
const PLAIN_END = /(?:^|\s)([A-Za-z][a-z]+)[.?!]$/;
const MAX_PLAIN_END_LENGTH = 24;
/** A word beside a key slip may be misspelt too. It then has this many corrections at most. */
const MAX_CORRECTIONS = 3;

/** One reading of a piece of a cluster as a word. */
interface Piece {
  readonly term: Term;
  readonly text: string;
  readonly cost: number;
  readonly errors: number;
}

/** A quick test that lets nearly every token go. It is true wherever `KeySlipEdges.at` has anything. */
export function mayBeKeySlip(tokens: readonly Token[], index: number): boolean {
  const { word, symbol, shape, gap } = tokens[index];
  if (symbol === Sym.Identifier) return true;
  if ((isMark(symbol) && symbol <= Sym.Semicolon) || symbol === Sym.OtherMark)
    return gap === Gap.Space || tokens.at(index + 1)?.gap === Gap.None;
  return (
    index === 1 &&
    word !== NO_WORD &&
    shape === Shape.Lower &&
    tokens[0].symbol === Sym.SentenceStart &&
    tokens[0].start > 0
  );
}

/** The word that the sentence before plainly ends in, or `NO_WORD`. */
export function wordBeforeSentence(lexicon: Lexicon, { prose, tokens: [{ start }] }: Purview): number {
  const last = PLAIN_END.exec(prose.slice(Math.max(0, start - MAX_PLAIN_END_LENGTH), start))?.[1];
  return last === undefined ? NO_WORD : lexicon.graph.wordAt(last);
}

/**
 * Carter's (1992) nondeterministic tokens. The scanner takes a cluster such as "inLondon" for an identifier, and these
 * edges read it as words with a slip of a key. The reranker chooses between the two.
 */
export class KeySlipEdges {
  constructor(
    private readonly tables: { readonly lexicon: Lexicon; readonly keySlips: KeySlipSections },
    private readonly maker: EdgeMaker,
    private readonly spellings: Spellings,
  ) {}

  /** The readings of an identifier, of a mark, or of the first word of a sentence. */
  at(purview: Purview): Edge[] {
    const { tokens, focus } = purview;
    if (!mayBeKeySlip(tokens, focus)) return [];
    if (tokens[focus].symbol === Sym.Identifier) return this.inIdentifier(purview);
    return isMark(tokens[focus].symbol) ? this.besideMark(purview) : this.atOpening(purview);
  }

  /** The reading of a word in lower case as the name that the lexicon has. An acronym's case is a matter of taste. */
  asName(purview: Purview, index: number): Edge[] {
    const { lexicon } = this.tables;
    const { word, symbol, shape } = purview.tokens[index];
    if (word === NO_WORD || shape !== Shape.Lower || !lexicon.isListed(word, Shape.Capitalised)) return [];
    if (lexicon.usualShape(word) !== Shape.Capitalised) return [];
    const terms = [termOf(word, symbol, Shape.Capitalised)];
    return [this.edge(index, index + 1, KeySlip.LowerCaseName, terms, capitalise(textAt(purview, index)))];
  }

  private inIdentifier(purview: Purview): Edge[] {
    const text = textAt(purview, purview.focus);
    const edges: Edge[] = [];
    const add = (kind: KeySlip, terms: Term[], fix: string, ...pieces: Piece[]): number =>
      edges.push(this.edge(purview.focus, purview.focus + 1, kind, terms, fix, pieces));
    const usualShape = ({ term }: Piece): Shape => this.tables.lexicon.usualShape(term.word);

    if (HELD_SHIFT.test(text)) {
      const word = inShape(text.toLowerCase(), Shape.Capitalised);
      // Terms and acronyms have capitals of their own, as "HBase", "fMRI" and "IDs" do.
      const isPlain = (piece: Piece): boolean =>
        this.tables.lexicon.has(piece.term.word, WordFlag.InWordList) &&
        (usualShape(piece) === Shape.Lower || usualShape(piece) === Shape.Capitalised);
      for (const piece of this.corrected(word))
        if (piece.text[0] === word[0] && isPlain(piece)) add(KeySlip.HeldShift, [piece.term], piece.text, piece);
    }
    let parts = STRAY_DIGIT.exec(text);
    for (const piece of parts ? this.corrected(parts[1] + parts[2]) : [])
      add(KeySlip.StrayDigit, [piece.term], piece.text, piece);
    parts = NUMBER_AND_WORD.exec(text);
    const number = markTerm(parts?.[1] === '1' ? Sym.One : Sym.Number);
    for (const piece of parts ? this.asTyped(parts[2]) : [])
      add(KeySlip.NoSpaceAfterNumber, [number, piece.term], text.replace(/\d+/, '$& '), piece);
    parts = WORD_AND_CAPITAL.exec(text);
    for (const [first, second] of parts ? pairs(this.asTyped(parts[1]), this.asTyped(parts[2])) : []) {
      // A word has a capital of its own if it is a name, or a title after a determiner, so "newValue" is no slip.
      const isTitle = this.tables.lexicon.categories(first.term.word) & DETERMINER;
      if (usualShape(second) !== Shape.Capitalised && !isTitle) continue;
      add(KeySlip.NoSpaceBeforeCapital, [first.term, second.term], `${first.text} ${second.text}`, first, second);
    }
    parts = TWO_SENTENCES.exec(text);
    for (const [first, second] of parts ? this.sentencePieces(parts[1], parts[2]) : []) {
      const terms = [first.term, markTerm(Sym.FullStop), markTerm(Sym.SentenceStart), second.term];
      add(KeySlip.NoSpaceAfterStop, terms, `${first.text}. ${second.text}`, first, second);
    }
    return edges;
  }

  private besideMark(purview: Purview): Edge[] {
    const { tokens, focus, prose } = purview;
    const mark = textAt(purview, focus);
    const isKnown = (index: number): boolean => inPurview(purview, index) && tokens[index].word !== NO_WORD;
    if (mark.length > 1 || !MARKS.includes(mark) || !isKnown(focus - 1)) return [];
    const { gap, end } = tokens[focus];
    const isClosedUp = isKnown(focus + 1) && tokens[focus + 1].gap === Gap.None;
    const isApart = gap === Gap.Space && (isClosedUp || end === prose.length || /\s/.test(prose[end]));
    if (!isApart && !(isClosedUp && gap === Gap.None)) return [];
    // A longer cluster, such as "[source,java]" or "x,y,z", is notation.
    const isInCluster = (index: number): boolean =>
      inPurview(purview, index) && tokens[index].gap === Gap.None && tokens[index].start > 0;
    if (isClosedUp && (isInCluster(focus - 1) || (isInCluster(focus + 2) && isInCluster(focus + 3)))) return [];
    // In "a !default" the mark belongs to the word after it.
    if (isClosedUp && isApart && mark !== ',') return [];
    const to = focus + (isClosedUp ? 2 : 1);
    const fix = textAt(purview, focus - 1) + mark + (isClosedUp ? ` ${textAt(purview, focus + 1)}` : '');
    const kind = isApart ? KeySlip.SpaceBeforeMark : KeySlip.NoSpaceAfterMark;
    return [this.edge(focus - 1, to, kind, tokens.slice(focus - 1, to), fix)];
  }

  private atOpening(purview: Purview): Edge[] {
    const { lexicon } = this.tables;
    const { tokens, focus } = purview;
    const { word, symbol, gap } = tokens[focus];
    if (!lexicon.isOffered(wordBeforeSentence(lexicon, purview)) || !lexicon.isOffered(word) || gap !== Gap.Space)
      return [];
    const terms = [termOf(word, symbol, Shape.Capitalised)];
    return [this.edge(focus, focus + 1, KeySlip.LowerCaseOpening, terms, capitalise(textAt(purview, focus)))];
  }

  /** One of the two words may be misspelt, if the other is not. */
  private sentencePieces(first: string, second: string): [Piece, Piece][] {
    const [left, right] = [this.asTyped(first), this.asTyped(second)];
    if (left.length > 0) return pairs(left, this.corrected(second));
    return right.length > 0 ? pairs(this.corrected(first), right) : [];
  }

  /** The piece as the listed word that it is, if it is one. */
  private asTyped(text: string): Piece[] {
    const { lexicon } = this.tables;
    const word = lexicon.graph.wordAt(keyOf(text));
    const shape = shapeOf(text);
    if (word === NO_WORD || !lexicon.isListed(word, shape) || lexicon.isFragment(word, shape)) return [];
    return [{ term: termOf(word, lexicon.symbol(word), shape), text, cost: 0, errors: 0 }];
  }

  /** The piece as the listed word that it is, or else as the words that one error would make it of. */
  private corrected(text: string): Piece[] {
    const typed = this.asTyped(text);
    if (typed.length > 0) return typed;
    const { lexicon } = this.tables;
    const shape = shapeOf(text);
    return this.spellings
      .plainCorrections(keyOf(text))
      .filter(({ words }) => words.length === 1)
      .slice(0, MAX_CORRECTIONS)
      .map(({ words: [word], cost, errors }) => ({
        term: termOf(word, lexicon.symbol(word), shape),
        text: inShape(lexicon.spelling(word), shape),
        cost: MISTYPING_COST + cost,
        errors,
      }));
  }

  private edge(from: number, to: number, kind: KeySlip, terms: Term[], text: string, pieces: Piece[] = []): Edge {
    const cost = pieces.reduce((sum, piece) => sum + piece.cost, this.tables.keySlips.costs[kind]);
    const errors = pieces.reduce((sum, piece) => sum + piece.errors, 1);
    return { ...this.maker.edge(from, to, methodOf(kind, errors), terms, cost, errors), keySlip: { kind, text } };
  }
}

const pairs = (firsts: Piece[], seconds: Piece[]): [Piece, Piece][] =>
  firsts.flatMap((first) => seconds.map((second): [Piece, Piece] => [first, second]));

function methodOf(kind: KeySlip, errors: number): Method {
  if (kind === KeySlip.StrayDigit || (kind === KeySlip.HeldShift && errors > 1)) return 'spelling';
  const isOfShift = kind === KeySlip.HeldShift || kind === KeySlip.LowerCaseName || kind === KeySlip.LowerCaseOpening;
  return isOfShift ? 'capitals' : 'spacing';
}
