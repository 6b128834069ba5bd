import { decode } from './decoder';
import { LinguisticDecoder, NO_WORD } from '../tables';
import type { Edge } from './edge';
import { Lattice } from './lattice';
import { type Standing, Standings } from './tokenStatus';
import type { Knowledge } from '../check/model';
import { type EngineOptions, LINGUISTIC_DECODERS } from '../options';
import { Spellings } from './spellings';
import { UserWords } from './userWords';
import { isForeign } from './foreign';
import type { Hearing } from './candidateSet';
import { Purview } from '../tokens';

/** How many readings the decoder keeps, unless more fixes than that are asked for. */
const BEST_READINGS = 5;

/** Takes a focus through the lattice, recovery and the decoder, as far as the verdict. */
export class Examiner {
  private readonly userWords: UserWords;
  private readonly standings: Standings;
  private readonly spellings: Spellings;
  private readonly language: LinguisticDecoder;
  private readonly lattice: Lattice;

  constructor(
    private readonly knowledge: Knowledge,
    private readonly options: EngineOptions,
  ) {
    this.userWords = new UserWords(knowledge.morphology, options);
    this.standings = new Standings(knowledge.lexicon, this.userWords, options.recovery);
    this.spellings = new Spellings(
      knowledge,
      options,
      options.recovery.includes('dictionary') ? this.userWords : undefined,
    );
    this.language = new LinguisticDecoder(
      LINGUISTIC_DECODERS.indexOf(options.decoder),
      knowledge.ngrams,
      knowledge.tagClasses,
    );
    this.lattice = new Lattice(knowledge, this.standings, this.spellings, this.language);
  }

  standing(purview: Purview): Standing {
    return this.standings.of(purview, purview.focus);
  }

  /** The first token from `from` up to `to` that is not beyond question, or else `to`. */
  nextInQuestion(purview: Purview, from: number, to: number): number {
    return this.knowledge.screen.sift(purview, from, to, this.language);
  }

  /** The best few corrections that start at any doubtful token of the purview's sentence. */
  likelyCorrections({ prose, tokens }: Purview, index: number): Edge[] {
    const purview = new Purview(prose, tokens, this.options).moveTo(index);
    return this.standing(purview) === 'doubtful'
      ? this.lattice.likeliest(this.lattice.candidates(purview, index, 'doubtful').filter(({ from }) => from === index))
      : [];
  }

  /** Nothing if the focus is beyond question. */
  examine(purview: Purview, standing: Standing): Hearing | undefined {
    const { focus } = purview;
    const candidates = standing === 'doubtful' ? this.correctionsToHear(purview) : this.rivalsToHear(purview, standing);
    if (!candidates) return undefined;
    const edges = [...this.lattice.context(purview), ...candidates];
    const [typed, ...rivals] = decode(this.language, purview, edges, Math.max(BEST_READINGS, this.options.candidates));
    const spelling = standing === 'doubtful' ? this.spellings.of(purview.keyAt(focus)) : undefined;
    return {
      knowledge: this.knowledge,
      userWords: this.userWords,
      purview,
      token: purview.tokens[focus],
      spelling,
      typed,
      candidates: rivals,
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

  private rivalsToHear(purview: Purview, standing: Standing): readonly Edge[] | undefined {
    const rivals = this.lattice.candidates(purview, purview.focus, standing);
    return rivals.length === 0 || this.userWords.ignores(purview.keyAt(purview.focus)) || this.isForeign(purview)
      ? undefined
      : rivals;
  }

  private isForeign(purview: Purview): boolean {
    return isForeign(this.knowledge.lexicon, this.spellings, purview);
  }
}
