import { ABSENT, GramTable, Shape } from '../tables';
import { shapeOf } from './capitals';

/** How many of the corpus's software projects use a spelling, and in how many a commit has corrected it. */
export interface Usage {
  readonly projects: number;
  readonly corrections: number;
}

/** Both tables have every spelling, so an absent one passes for present only once in a million. */
export interface UsageSections {
  projects: Uint16Array;
  corrections: Uint16Array;
}

const UNUSED: Usage = { projects: 0, corrections: 0 };

/** Projects use it more than they correct it, as with "noop" and "iff". */
export const isTerm = ({ projects, corrections }: Usage): boolean => projects > corrections;

/** Projects correct it at least as often as they let it stand, as with "recieve". */
export const isMisspelling = ({ projects, corrections }: Usage): boolean => corrections >= Math.max(1, projects);

/** The two hashes that a spelling is stored under. */
export function usageKey(spelling: string): [high: number, low: number] {
  let high = 0;
  let low = 0x811c9dc5;
  for (let i = 0; i < spelling.length; i++) {
    high = (Math.imul(high, 131) + spelling.charCodeAt(i)) | 0;
    low = Math.imul(low ^ spelling.charCodeAt(i), 0x01000193);
  }
  return [high, low];
}

export interface UsageCounts {
  of(text: string): Usage;
}

/** Tells jargon from misspellings by what projects do with each. */
export class ProjectUsage implements UsageCounts {
  private readonly projects: GramTable;
  private readonly corrections: GramTable;

  constructor(sections: UsageSections) {
    this.projects = new GramTable(sections.projects);
    this.corrections = new GramTable(sections.corrections);
  }

  /** A word with a capital also gets the counts of its lower-case spelling. An identifier in mixed case does not. */
  of(text: string): Usage {
    const spelling = text.replace('’', "'");
    const own = this.exactly(spelling);
    const shape = shapeOf(spelling);
    if (shape === Shape.Lower || shape === Shape.Mixed) return own;
    const { projects, corrections } = this.exactly(spelling.toLowerCase());
    return { projects: Math.max(own.projects, projects), corrections: Math.max(own.corrections, corrections) };
  }

  private exactly(spelling: string): Usage {
    const [high, low] = usageKey(spelling);
    const projects = this.projects.get(high, low);
    const corrections = this.corrections.get(low, high);
    return projects === ABSENT || corrections === ABSENT ? UNUSED : { projects, corrections };
  }
}
