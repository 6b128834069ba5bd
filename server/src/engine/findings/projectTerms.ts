import { RecentCache } from '../../text/recentCache';
import { withError } from '../candidates';
import { type UsageCounts, isMisspelling, isTerm, keyOf } from '../lexicon';
import { logSumExp } from '../scoring';
import type { Judgement, Proposal } from './judgement';

/** A word that the writer's project uses, with where and how often. */
export interface ProjectTerm {
  /** One word of letters, in its commonest case. */
  readonly spelling: string;
  /** Whether a manifest, or the name of a file or folder, has it. */
  readonly declared: boolean;
  /** Uses in code, as an identifier or a part of one, and the files that those are in. */
  readonly codeUses: number;
  readonly codeFiles: number;
  readonly proseUses: number;
  readonly proseFiles: number;
}

/** Prose alone makes a term of a word that stands in this many files. A slip is seldom copied so often. */
const MIN_PROSE_FILES = 3;

/** What a term adds to the log odds of its being an error, if the code or a manifest has it, and if only prose does. */
const SHIFTS = { code: -6, prose: -4 };
/** Names are often words with a letter dropped, so a declared one's log odds are at most this in any context. */
const MAX_DECLARED = -3;
/** A slip in a term: its cost with that of the term itself, and the fewest letters that tell it from a kindred term. */
const SLIP = { cost: 26, minLength: 6 };

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const CACHE_SIZE = 4000;

/** The terms of the writer's project. They are spared, and offered as fixes for slips in them. */
export class ProjectTerms {
  /** Grows with each change, so that documents know to build their findings again. */
  revision = 0;
  private byKey = new Map<string, ProjectTerm>();
  private near = this.nearTerms();

  constructor(private readonly usage: UsageCounts) {}

  use(terms: readonly ProjectTerm[]): void {
    this.revision++;
    const inUse = terms.filter((term) => term.declared || term.codeUses > 0 || term.proseFiles >= MIN_PROSE_FILES);
    this.byKey = new Map(inUse.map((term) => [keyOf(term.spelling), term]));
    this.near = this.nearTerms();
  }

  /** A plain misspelling is no term, however often a project makes it. */
  termOf(text: string): ProjectTerm | undefined {
    const term = this.byKey.get(keyOf(text).replace(/'s$/, ''));
    return term && !isMisspelling(this.usage.of(text)) ? term : undefined;
  }

  /** The judgement of a doubtful word, in the light of the terms. */
  revise(judgement: Judgement, word: string): Judgement {
    const term = this.termOf(word);
    const { logOdds, proposals, known, spellingCost, length } = judgement;
    if (term) {
      const shifted = logOdds + (term.declared || term.codeUses > 0 ? SHIFTS.code : SHIFTS.prose);
      return { ...judgement, known: true, logOdds: Math.min(shifted, term.declared ? MAX_DECLARED : Infinity) };
    }
    if (this.byKey.size === 0 || known || spellingCost === undefined || length < SLIP.minLength) return judgement;
    const meant = this.near.get(keyOf(word));
    if (meant === '' || isTerm(this.usage.of(word))) return judgement;

    const termOdds = spellingCost - SLIP.cost;
    const total = logSumExp([logOdds, termOdds]);
    const others = proposals.map((other) => ({ ...other, share: other.share * Math.exp(logOdds - total) }));
    const own: Proposal = {
      start: 0,
      end: length,
      words: [meant],
      method: 'spelling',
      share: Math.exp(termOdds - total),
    };
    return { ...judgement, logOdds: total, proposals: [own, ...others].sort((a, b) => b.share - a.share) };
  }

  /** Gives the spelling of a term that one simple error makes the key of, or else an empty string. */
  private nearTerms(): RecentCache<string> {
    return new RecentCache(CACHE_SIZE, (key) => {
      // Kindred terms differ at their ends, as "pybind" and "pybinds" do, so only inner letters are changed.
      for (let at = 1; at < key.length - 1; at++) {
        const forms = [withError(key, 'omission', at, ''), withError(key, 'transposition', at, '')];
        for (const letter of LETTERS)
          forms.push(withError(key, 'insertion', at, letter), withError(key, 'substitution', at, letter));
        for (const form of forms) {
          const term = this.byKey.has(form) ? this.termOf(form) : undefined;
          if (term && (term.declared || term.codeFiles + term.proseFiles >= MIN_PROSE_FILES)) return term.spelling;
        }
      }
      return '';
    });
  }
}
