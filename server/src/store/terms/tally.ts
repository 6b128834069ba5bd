import type { ProjectTerm } from '../../engine';
import type { Steps } from './steps';
import { type PackedCounts, unpack } from './wordCounts';

/** Words that are first met after this many are left out. */
const MAX_TERMS = 50_000;
const WORDS_PER_STEP = 200;

interface Tally {
  readonly term: { -readonly [Field in keyof ProjectTerm]: ProjectTerm[Field] };
  /** The uses of each way to write it. */
  readonly cases: { spelling: string; prose: number; other: number }[];
  /** The last files that were counted, as one may have the word in several cases. */
  lastInCode: number;
  lastInProse: number;
}

/** Adds up the files' counts, whatever a word's case. The terms are in the order in which they were met. */
export function* tally(files: readonly PackedCounts[]): Steps<ProjectTerm[]> {
  const tallies = new Map<string, Tally>();
  let done = 0;
  for (const [file, counts] of files.entries()) {
    for (const [spelling, { declared, code, prose }] of unpack(counts)) {
      if (++done % WORDS_PER_STEP === 0) yield;
      const key = spelling.toLowerCase();
      if (!tallies.has(key) && tallies.size < MAX_TERMS) tallies.set(key, newTally(spelling));
      const each = tallies.get(key);
      if (!each) continue;
      const { term, cases } = each;
      term.declared ||= declared > 0;
      term.codeUses += code;
      term.proseUses += prose;
      if (code > 0 && each.lastInCode !== file) [each.lastInCode, term.codeFiles] = [file, term.codeFiles + 1];
      if (prose > 0 && each.lastInProse !== file) [each.lastInProse, term.proseFiles] = [file, term.proseFiles + 1];

      let uses = cases.find((known) => known.spelling === spelling);
      if (!uses) cases.push((uses = { spelling, prose: 0, other: 0 }));
      uses.prose += prose;
      uses.other += declared + code;
      // A fix goes into prose, so the case that prose uses comes first.
      term.spelling = cases.reduce((best, next) =>
        (next.prose - best.prose || next.other - best.other) > 0 ? next : best,
      ).spelling;
    }
  }
  return Array.from(tallies.values(), ({ term }) => term);
}

function newTally(spelling: string): Tally {
  const term = { spelling, declared: false, codeUses: 0, codeFiles: 0, proseUses: 0, proseFiles: 0 };
  return { term, cases: [], lastInCode: -1, lastInProse: -1 };
}
