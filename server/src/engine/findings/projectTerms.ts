import { keyOf } from '../lexicon';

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

/** The terms of the writer's project. */
export class ProjectTerms {
  /** Grows with each change, so that documents know to build their findings again. */
  revision = 0;
  private byKey = new Map<string, ProjectTerm>();

  use(terms: readonly ProjectTerm[]): void {
    this.revision++;
    const inUse = terms.filter((term) => term.declared || term.codeUses > 0 || term.proseFiles >= MIN_PROSE_FILES);
    this.byKey = new Map(inUse.map((term) => [keyOf(term.spelling), term]));
  }

  has(key: string): boolean {
    return this.byKey.has(key) || (key.endsWith("'s") && this.byKey.has(key.slice(0, -2)));
  }
}
