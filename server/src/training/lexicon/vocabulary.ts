import { type Usage, capitalise, isMisspelling, keyOf } from '../../engine/lexicon';
import { Shape, WordFlag } from '../../engine/tables';
import type { ErrorPair } from '../corpus/errorData';
import { type CorpusUsage, unused } from './usage';
import type { Listing } from './wordLists';

export interface Entry {
  readonly key: string;
  readonly usage: CorpusUsage;
  readonly listing?: Listing;
  /** Uses in the corpus, plus a little for what the books and the lists say of it. */
  readonly weight: number;
  flags: number;
}

export interface VocabularySources {
  readonly usages: Map<string, CorpusUsage>;
  readonly listings: Map<string, Listing>;
  readonly bookCounts: Map<string, number>;
  readonly misspellings: readonly ErrorPair[];
  /** By spelling. */
  readonly projectUsage: ReadonlyMap<string, Usage>;
}

/** Past this size of SCOWL, rare words start to hide slips, so the reranker weighs them. */
const MAX_TRUSTED_SIZE = 60;
/** Past this size, a word must also have been seen in use. */
const MAX_UNSEEN_SIZE = 70;
/** What the corpus must show of a word for it to be known, and for it to be accepted outright. */
const KNOWN = { sources: 2, count: 4, countAlone: 25 };
const AGREED = { sources: 4, count: 60 };
/** How many projects must use a word, and how many for each that corrects it, for the same. */
const TERM = { projects: 4, perCorrection: 4 };
const WIDE_TERM = { projects: 15, perCorrection: 10 };
/** A shorter term is never offered or accepted outright, as it is one letter from many words. */
const MIN_TERM_LENGTH = 4;
/**
 * A term counts as having at most this many uses for the square of its projects, since one project may use it a lot.
 */
const TERM_USES = 3;
/** A spelling is a likely slip if a word one edit away is this many times commoner. */
const SLIP_RATIO = 150;
const MIN_SLIP_LENGTH = 5;
/** A name's possessive gets this share of the name's uses, whether or not the corpus happens to show it. */
const POSSESSIVE_SHARE = 0.04;
/** The books count as a corpus of this many words. */
const BOOK_WORDS = 5e6;
const SHORT_WORDS = 'a i am an as at be by do go he if in is it me my no of oh ok on or so to up us we'.split(' ');

const sourceCount = ({ sources }: CorpusUsage): number => sources.toString(2).replaceAll('0', '').length;

function* oneEditFrom(key: string): Generator<string> {
  for (let i = 0; i <= key.length; i++) {
    const [head, tail] = [key.slice(0, i), key.slice(i)];
    if (tail.length > 1) yield head + tail[1] + tail[0] + tail.slice(2);
    if (tail.length > 0) yield head + tail.slice(1);
    for (const letter of "abcdefghijklmnopqrstuvwxyz'") yield* [head + letter + tail, head + letter + tail.slice(1)];
  }
}

export function chooseVocabulary({
  usages,
  listings,
  bookCounts,
  misspellings,
  projectUsage,
}: VocabularySources): Entry[] {
  const misspelt = new Set(misspellings.map(({ typed }) => keyOf(typed)));
  for (const [spelling, usage] of projectUsage)
    if (usage.corrections > 1 && isMisspelling(usage)) misspelt.add(spelling);
  /** The number of projects that use one of the spellings, if they are enough to make it a term. */
  const projectsOf = (spellings: string[], needed: typeof TERM): number => {
    const usages = spellings.flatMap((spelling) => projectUsage.get(spelling) ?? []);
    const projects = Math.max(0, ...usages.map((usage) => usage.projects));
    const corrections = Math.max(0, ...usages.map((usage) => usage.corrections));
    return projects >= Math.max(needed.projects, corrections * needed.perCorrection) ? projects : 0;
  };
  const bookScale = BOOK_WORDS / [...bookCounts.values()].reduce((sum, count) => sum + count);
  const isLikelySlip = (key: string, { editedCount, shapes }: CorpusUsage): boolean => {
    if (key.length < MIN_SLIP_LENGTH && editedCount >= KNOWN.countAlone) return false;
    const isName = shapes[Shape.Lower] * 4 < shapes[Shape.Capitalised] + shapes[Shape.Upper];
    for (const neighbour of oneEditFrom(key)) {
      const usage = listings.has(neighbour) ? usages.get(neighbour) : undefined;
      if (!usage || key === `${neighbour}s`) continue;
      const candidates = isName ? usage.shapes[Shape.Capitalised] : usage.editedCount;
      if (candidates > editedCount * SLIP_RATIO) return true;
    }
    return false;
  };

  const entries: Entry[] = [];
  for (const key of new Set([...listings.keys(), ...usages.keys()])) {
    if (!/^[a-z](?:'?[a-z])*$/.test(key)) continue;
    const listing = listings.get(key);
    const usage = usages.get(key) ?? unused();
    const size = listing ? Math.min(listing.lowerSize, listing.capitalSize) : Infinity;
    const inBooks = (bookCounts.get(key) ?? 0) * bookScale;
    const trusted = size <= MAX_TRUSTED_SIZE;
    const spellings = [key, capitalise(key), key.toUpperCase()];
    const projects = projectsOf(spellings, TERM);
    const termUses = key.length < MIN_TERM_LENGTH ? 0 : Math.min(usage.count, TERM_USES * projects ** 2);
    if (!trusted && (projects === 0 || usage.count === 0)) {
      const attested =
        (sourceCount(usage) >= KNOWN.sources && usage.editedCount >= KNOWN.count) ||
        usage.editedCount >= KNOWN.countAlone;
      const inUse =
        listing && (usage.editedCount > 0 || inBooks > 0 || (size <= MAX_UNSEEN_SIZE && !key.endsWith("'s")));
      if (misspelt.has(key) && usage.editedCount < AGREED.count * 4) continue;
      if (!inUse && (!attested || isLikelySlip(key, usage))) continue;
    }

    const agreed = (uses: number): boolean =>
      uses >= AGREED.count && sourceCount(usage) >= AGREED.sources && !misspelt.has(key);
    const [lower, capitalised, upper] = usage.shapes;
    let flags = listing ? WordFlag.InWordList : 0;
    if ((listing?.lowerSize ?? Infinity) <= MAX_TRUSTED_SIZE || (key.length > 2 && agreed(lower)))
      flags |= WordFlag.Listed;
    if (trusted || agreed(capitalised + upper)) flags |= WordFlag.ListedCapitalised;
    if (termUses > 0 && projectsOf([key], WIDE_TERM) > 0 && lower > 0) flags |= WordFlag.Listed;
    if (termUses > 0 && projectsOf(spellings, WIDE_TERM) > 0) flags |= WordFlag.ListedCapitalised;
    // The lists have "i" as the name of a letter, but it is nearly always the pronoun.
    if (key === 'i') flags &= ~WordFlag.Listed;
    const owner = key.endsWith("'s") ? usages.get(key.slice(0, -2)) : undefined;
    const asPossessive = owner ? owner.shapes[Shape.Capitalised] * POSSESSIVE_SHARE : 0;
    if (!trusted && usage.editedCount + asPossessive + termUses < KNOWN.count && inBooks === 0)
      flags |= WordFlag.Unsuggested;
    if (key.length <= 2 && !SHORT_WORDS.includes(key)) flags |= WordFlag.Fragment;
    const byList = listing ? 2 ** ((50 - size) / 10) / (key.endsWith("'s") ? 20 : 2) : 0;
    entries.push({
      key,
      usage,
      listing,
      flags,
      weight:
        (trusted ? usage.count : Math.max(termUses, Math.min(usage.count, 2 * usage.editedCount))) +
        inBooks +
        byList +
        asPossessive,
    });
  }
  return entries;
}
