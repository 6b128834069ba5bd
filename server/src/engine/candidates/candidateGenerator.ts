import { decode } from './decoder';
import { LinguisticDecoder, NO_WORD } from '../tables';
import type { Edge } from './edge';
import { Lattice } from './lattice';
import { type TokenStatus, TokenClassifier } from './tokenStatus';
import type { Tables } from '../check/model';
import { type EngineOptions, LINGUISTIC_DECODERS } from '../options';
import { Spellings } from './spellings';
import { UserWords } from './userWords';
import { isForeign } from './foreign';
import type { CandidateSet } from './candidateSet';
import { Purview } from '../tokens';

/** How many readings the decoder keeps, unless more fixes than that are asked for. */
const BEST_READINGS = 5;

/** Takes a focus through the lattice, recovery and the decoder, as far as the reranker. */
export class CandidateGenerator {
  private readonly userWords: UserWords;
  private readonly classifier: TokenClassifier;
  private readonly spellings: Spellings;
  private readonly language: LinguisticDecoder;
  private readonly lattice: Lattice;

  constructor(
    private readonly tables: Tables,
    private readonly options: EngineOptions,
  ) {
    this.userWords = new UserWords(tables.morphology, options);
    this.classifier = new TokenClassifier(tables.lexicon, this.userWords, options.recovery);
    this.spellings = new Spellings(
      tables,
      options,
      options.recovery.includes('dictionary') ? this.userWords : undefined,
    );
    this.language = new LinguisticDecoder(
      LINGUISTIC_DECODERS.indexOf(options.decoder),
      tables.ngrams,
      tables.tagClasses,
    );
    this.lattice = new Lattice(tables, this.classifier, this.spellings, this.language);
  }

  status(purview: Purview): TokenStatus {
    return this.classifier.of(purview, purview.focus);
  }

  /** The first token from `from` up to `to` that is not beyond question, or else `to`. */
  nextInQuestion(purview: Purview, from: number, to: number): number {
    return this.tables.pruner.nextInQuestion(purview, from, to, this.language);
  }

  /** The best few corrections that start at any doubtful token of the purview's sentence. */
  likelyCorrections({ prose, tokens }: Purview, index: number): Edge[] {
    const purview = new Purview(prose, tokens, this.options).moveTo(index);
    return this.status(purview) === 'doubtful'
      ? this.lattice.likeliest(this.lattice.candidates(purview, index, 'doubtful').filter(({ from }) => from === index))
      : [];
  }

  /** Nothing if the focus is beyond question. */
  generate(purview: Purview, status: TokenStatus): CandidateSet | undefined {
    const { focus } = purview;
    const candidates = status === 'doubtful' ? this.correctionsToHear(purview) : this.rivalsToHear(purview, status);
    if (!candidates) return undefined;
    const edges = [...this.lattice.context(purview), ...candidates];
    const [typed, ...others] = decode(this.language, purview, edges, Math.max(BEST_READINGS, this.options.candidates));
    const spelling = status === 'doubtful' ? this.spellings.of(purview.keyAt(focus)) : undefined;
    return {
      tables: this.tables,
      userWords: this.userWords,
      purview,
      token: purview.tokens[focus],
      spelling,
      typed,
      candidates: others,
    };
  }

  /** An unknown word is heard even with no correction, as it may be wrong all the same. */
  private correctionsToHear(purview: Purview): readonly Edge[] | undefined {
    if (this.isForeign(purview)) return undefined;
    const corrections = this.lattice.candidates(purview, purview.focus, 'doubtful');
    return purview.tokens[purview.focus].word === NO_WORD || this.lattice.anyLive(purview, corrections)
      ? corrections
      : undefined;
  }

  private rivalsToHear(purview: Purview, status: TokenStatus): readonly Edge[] | undefined {
    const others = this.lattice.candidates(purview, purview.focus, status);
    return others.length === 0 || this.userWords.ignores(purview.keyAt(purview.focus)) || this.isForeign(purview)
      ? undefined
      : others;
  }

  private isForeign(purview: Purview): boolean {
    return isForeign(this.tables.lexicon, this.spellings, purview);
  }
}
