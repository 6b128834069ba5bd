import { basename } from 'node:path';
import { isEverydayWord, type Model, type ProjectTerm } from '../../engine';
import { languageIdOf } from '../../prose/languages';
import { CspellProject } from '../cspell/cspellProject';
import type { Setting } from '../cspell/setting';
import { readStart } from '../textFile';
import { partText } from './codeAndProse';
import { manifestReaderOf } from './manifests';
import { listProject, type ProjectFile } from './projectFiles';
import type { Steps } from './steps';
import { tally } from './tally';
import { type PackedCounts, WordCounter } from './wordCounts';

/** The limits on files and bytes bound the work, and this bounds the wait for a slow disk. */
const MAX_READING_MS = 30_000;
/** Half a manifest cannot be parsed, so one gets this much however large the project is. */
const MANIFEST_BYTES = 32 * 2 ** 10;

interface Counted {
  readonly stamp: string;
  readonly length: number;
  readonly counts: PackedCounts;
}

/** The uncommon words of a project's manifests, file names, code and prose. They are kept in memory only. */
export class ProjectTerms {
  /** It stays the same array until a count changes. */
  terms: readonly ProjectTerm[] = [];
  private names: PackedCounts = '';
  private files = new Map<string, Counted>();
  private allowance = 0;
  private readingMs = 0;
  private tallied: readonly PackedCounts[] = [];

  constructor(
    private readonly root: string,
    private readonly model: Model,
  ) {}

  /** Lists the project, and reads the files that are new or have changed. `editorSettings` is the `cSpell` section. */
  *learn(editorSettings?: Setting): Steps {
    this.readingMs = 0;
    const { names, files, allowance } = yield* listProject(this.root, new CspellProject(this.root, editorSettings));
    this.allowance = allowance;
    const counter = new WordCounter((word) => isEverydayWord(this.model, word));
    for (const name of [basename(this.root), ...names]) yield counter.declared(name.replace(/(?<=.)\.\w+$/, ''));
    this.names = counter.take();

    const counted = new Map<string, Counted>();
    for (const file of files)
      if (this.readingMs < MAX_READING_MS) counted.set(file.path, yield* this.count(file, counter));
    this.files = counted;
    yield* this.addUp();
  }

  private *count({ path, size, stamp }: ProjectFile, counter: WordCounter): Steps<Counted> {
    const readManifest = manifestReaderOf(path);
    const length = Math.min(size, Math.max(this.allowance, readManifest ? MANIFEST_BYTES : 0));
    const known = this.files.get(path);
    yield;
    if (known?.stamp === stamp && known.length === length) return known;
    try {
      const started = performance.now();
      const text = readStart(path, length, length < size);
      this.readingMs += performance.now() - started;
      const languageId = languageIdOf(path);
      // A list of requirements only looks like plain text.
      if (languageId && !(readManifest && languageId === 'plaintext')) yield* partText(text, languageId, counter);
      for (const name of readManifest?.(text) ?? []) counter.declared(name);
    } catch {
      // A file that cannot be read or parsed has nothing more to teach. Checking it would say why.
    }
    return { stamp, length, counts: counter.take() };
  }

  private *addUp(): Steps {
    const all = [this.names, ...Array.from(this.files.values(), ({ counts }) => counts)];
    if (all.length === this.tallied.length && all.every((counts, index) => counts === this.tallied[index])) return;
    this.terms = yield* tally(all);
    this.tallied = all;
  }
}
