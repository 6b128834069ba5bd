import { type EngineOptions, LINGUISTIC_DECODERS } from '../options';
import { LinguisticDecoder, NO_WORD, type WordClasses } from '../tables';
import { type Purview, keyAt, purviewAt } from '../tokens';
import type { CandidateSet, SetKind } from './candidateSet';
import { decode } from './decoder';
import type { Edge } from './edge';
import { isForeign } from './foreign';
import { mayBeKeySlip } from './keySlipEdges';
import { Lattice, type LatticeTables } from './lattice';
import { type MendingFinder, Mendings } from './mendings';
import { type SpellingTables, Spellings } from './spellings';
import { TokenClassifier, type TokenStatus } from './tokenStatus';
import { UserWords } from './userWords';

export type CandidateTables = LatticeTables &
  SpellingTables & { readonly tagClasses: WordClasses; readonly agreement: MendingFinder };

/** How many readings the decoder keeps, unless more fixes than that are asked for. */
const BEST_READINGS = 5;
/** The prefilter stops after so many tokens anyway, so that a long sentence is not searched again and again. */
const MAX_STRIDE = 64;

/** Takes a focus through the lattice, recovery and the decoder. */
export class CandidateGenerator {
  readonly userWords: UserWords;
  private readonly classifier: TokenClassifier;
  private readonly spellings: Spellings;
  private readonly language: LinguisticDecoder;
  private readonly lattice: Lattice;

  constructor(
    private readonly tables: CandidateTables,
    private readonly options: EngineOptions,
  ) {
    const { recovery, decoder } = options;
    this.userWords = new UserWords(tables.morphology, options);
    this.classifier = new TokenClassifier(tables.lexicon, this.userWords, recovery);
    this.spellings = new Spellings(tables, options, recovery.includes('dictionary') ? this.userWords : undefined);
    this.language = new LinguisticDecoder(LINGUISTIC_DECODERS.indexOf(decoder), tables.ngrams, tables.tagClasses);
    const mendings = new Mendings(options.sources.includes('parser') ? tables.agreement : undefined);
    this.lattice = new Lattice(tables, this.classifier, this.spellings, this.language, mendings);
  }

  status(purview: Purview): TokenStatus {
    return this.classifier.of(purview, purview.focus);
  }

  /** The first token from the focus up to `to` that may get a finding, or else `to`. */
  nextInQuestion(purview: Purview, to: number): number {
    const limit = Math.min(to, purview.focus + MAX_STRIDE);
    let stop = purview.focus;
    const { realWords, compounds } = this.lattice;
    const { tokens } = purview;
    while (
      stop < limit &&
      !mayBeKeySlip(tokens, stop) &&
      !realWords.isCalledFor(purview, stop) &&
      !compounds.mayStart(tokens, stop)
    )
      stop++;
    return this.tables.pruner.nextInQuestion(purview, stop, this.language);
  }

  /** The best few corrections that start at any doubtful token of the purview's sentence. */
  likelyCorrections(sentence: Purview, index: number): Edge[] {
    const purview = purviewAt(sentence, index);
    if (this.status(purview) !== 'doubtful') return [];
    const edges = this.lattice.candidates(purview, index, 'doubtful');
    return this.lattice.likeliest(edges.filter(({ from }) => from === index));
  }

  /** Gives nothing if the focus is surely the word that was meant. */
  generate(purview: Purview, status: TokenStatus): CandidateSet | undefined {
    const edges = status === 'doubtful' ? this.corrections(purview) : this.realWordEdges(purview, status);
    return edges && this.decode(status === 'doubtful' ? status : 'listed', purview, edges);
  }

  /** Gives nothing if no slip of a key could have made the focus. */
  keySlips(purview: Purview): CandidateSet | undefined {
    return this.respelt('keys', purview, this.lattice.keySlips.at(purview));
  }

  /** Gives nothing if the focus starts no compound that is also written another way. */
  compounds(purview: Purview): CandidateSet | undefined {
    return this.respelt('compound', purview, this.lattice.compounds.at(purview));
  }

  isForeign(purview: Purview): boolean {
    return isForeign(this.tables.lexicon, this.spellings, purview);
  }

  private respelt(kind: SetKind, purview: Purview, edges: readonly Edge[]): CandidateSet | undefined {
    if (edges.length === 0 || this.isOwnWord(purview) || this.isForeign(purview)) return undefined;
    return this.decode(kind, purview, edges);
  }

  private isOwnWord(purview: Purview): boolean {
    return this.userWords.has(keyAt(purview, purview.focus)) || this.userWords.isInEntry(purview, purview.focus);
  }

  private decode(kind: SetKind, purview: Purview, own: readonly Edge[]): CandidateSet {
    const { focus, tokens } = purview;
    const edges = [...this.lattice.context(purview), ...own];
    const count = Math.max(BEST_READINGS, this.options.candidates);
    const [typed, ...candidates] = decode(this.language, purview, edges, count);
    const spelling = kind === 'doubtful' ? this.spellings.of(keyAt(purview, focus)) : undefined;
    return { kind, purview, token: tokens[focus], spelling, typed, candidates };
  }

  /** An unknown word is scored even with no correction, as it may be wrong all the same. */
  private corrections(purview: Purview): readonly Edge[] | undefined {
    if (this.isForeign(purview)) return undefined;
    const edges = this.lattice.candidates(purview, purview.focus, 'doubtful');
    return purview.tokens[purview.focus].word === NO_WORD || this.lattice.anyLive(purview, edges) ? edges : undefined;
  }

  private realWordEdges(purview: Purview, status: TokenStatus): readonly Edge[] | undefined {
    const edges = this.lattice.candidates(purview, purview.focus, status);
    if (edges.length === 0 || this.userWords.ignores(keyAt(purview, purview.focus))) return undefined;
    return this.isForeign(purview) ? undefined : edges;
  }
}
