import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Stamp } from '../engine/check';
import { type Section, checksumOf, decodeSections, encodeSections } from '../engine/kernel';
import type { Corpus } from './corpus/corpus';

/** A folder of section files. */
export class ArtifactStore {
  constructor(readonly folder: string) {}

  read<T extends Record<keyof T, Section>>(name: string): T {
    const path = join(this.folder, `${name}.bin`);
    if (!existsSync(path)) throw new Error(`${path} is missing: run the earlier stages first`);
    return decodeSections<T>(readFileSync(path));
  }

  write<T extends Record<keyof T, Section>>(name: string, sections: T): void {
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(join(this.folder, `${name}.bin`), encodeSections(sections));
  }
}

/** The model's folder. Each file is stamped with the lexicon that it was compiled with. */
export class ModelStore extends ArtifactStore {
  override write<T extends Record<keyof T, Section>>(name: string, sections: T): void {
    const lexiconChecksum =
      name === 'lexicon'
        ? Int32Array.of(checksumOf(encodeSections(sections)))
        : this.read<Stamp>('lexicon').lexiconChecksum;
    super.write<Record<string, Section>>(name, { ...sections, lexiconChecksum });
  }
}

/** What a training stage works with. */
export interface StageContext {
  readonly corpus: Corpus;
  /** The compiled model. */
  readonly model: ArtifactStore;
  /** What stages leave for later stages, and users never need. */
  readonly work: ArtifactStore;
  /** How many steps the sentence model is trained for, and the Python that does it. */
  readonly sentence: { readonly steps: number; readonly python: string };
  /** The text of a file in `server/rules`. */
  rules(name: string): string;
  report(line: string): void;
}

export type Stage = (stage: StageContext) => void;

/** The fields of each line of a rule file, without comments and blank lines. */
export function ruleLines(text: string): string[][] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => line.split(/\s+/));
}
