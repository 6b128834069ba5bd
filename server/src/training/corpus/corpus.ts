import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

export interface ProseFile {
  readonly name: string;
  /** Unedited text holds real misspellings, so it gives context, and vocabulary only where projects agree. */
  readonly edited: boolean;
  /** About software, where new words are coined all the time. */
  readonly technical: boolean;
  /** Which part of software projects it is, if it is from the projects of `project-usage.tsv`. */
  readonly project?: 'docs' | 'comments';
  /** What the counts are taken from. */
  readonly counted: string[];
  /** Kept out of every count, so that the reranker learns on text as new as a user's. */
  readonly heldOut: string[];
}

/**
 * Paragraphs are held out in runs, one run in so many, so that a document's names and jargon are held out with it.
 * A project's jargon is spread over its files, so its runs are longer.
 */
const HELD_OUT = { document: { length: 500, oneIn: 20 }, project: { length: 1500, oneIn: 14 } };

function fingerprint(text: string): number {
  let low = 0;
  let high = 0;
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = (Math.imul(high, 31) + text.charCodeAt(i)) | 0;
  }
  return (high & 0xfffff) * 2 ** 32 + (low >>> 0);
}

/** The folder given as `--corpus`. `docs/model.md` lists what it must hold. */
export class Corpus {
  constructor(private readonly folder: string) {}

  has(name: string): boolean {
    return [name, `${name}.br`].some((file) => existsSync(join(this.folder, file)));
  }

  /** The bytes of a file, which may be stored compressed as `name.br`. */
  bytes(name: string): Buffer {
    const path = join(this.folder, name);
    if (!this.has(name)) throw new Error(`The corpus has no ${name}: looked for ${path} and ${path}.br`);
    return existsSync(path) ? readFileSync(path) : brotliDecompressSync(readFileSync(`${path}.br`));
  }

  lines(name: string): string[] {
    return this.bytes(name).toString('utf8').replace(/\n$/, '').split(/\r?\n/);
  }

  proseNames(): string[] {
    return readdirSync(join(this.folder, 'prose'))
      .sort()
      .map((file) => file.replace(/\.txt(\.br)?$/, ''));
  }

  /** One file at a time, to bound memory. A paragraph that is repeated, as boilerplate is, comes once. */
  *prose(): Generator<ProseFile> {
    const seen = new Set<number>();
    for (const name of this.proseNames()) {
      const project = /^unedited-project-(docs|comments)/.exec(name)?.[1] as ProseFile['project'];
      const { length, oneIn } = project ? HELD_OUT.project : HELD_OUT.document;
      const counted: string[] = [];
      const heldOut: string[] = [];
      for (const [i, paragraph] of this.lines(`prose/${name}.txt`).entries()) {
        if (seen.size === seen.add(fingerprint(paragraph)).size) continue;
        (Math.floor(i / length) % oneIn === 1 ? heldOut : counted).push(paragraph);
      }
      yield {
        name,
        edited: !name.startsWith('unedited-'),
        technical: /^technical-|proposals|commits|project/.test(name),
        project,
        counted,
        heldOut,
      };
    }
  }
}
