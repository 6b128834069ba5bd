import { resolve } from 'node:path';
import { createEngine, type Engine, type Finding, type Fix, type Model, sureFindings } from '../engine';
import { codeOptionsOf, type Settings } from '../store/settings';
import { DirectedDocument } from '../document/directives/directedDocument';
import { safeAtRest } from '../document/safety/safeFixes';
import { languageIdOf } from '../prose/languages';
import { loadBundledModel } from '../store/bundledModel';
import type { Remarks } from '../store/cspell/loader';
import { timeLimit } from '../store/cspell/timeLimit';
import { soundlyDecoded } from '../store/doubleByte';
import { canEncode } from '../store/encodings';
import { commentPrefixOf } from '../store/gitComments';
import { withoutIgnored } from '../store/ignoredTexts';
import { remembered } from '../store/remembered';
import { FileError, readTextFile, writeTextFile, type TextFile } from '../store/textFile';
import { patchOf } from './patch';
import { Projects, type FileSetup, type TermsByFolder } from './project';
import { toRows, type Row } from './reports/rows';
import { counted } from './terminal';

/** Each engine keeps a cache, and a tree may have a configuration in every folder. */
const MAX_ENGINES = 8;

export interface CheckOptions {
  readonly fix: boolean;
  /** Whether the fixes go into a patch, and not into the files. */
  readonly diff: boolean;
  readonly languageId: string | undefined;
  readonly flags: Partial<Settings>;
}

/** It is plain data, since worker threads are given it. */
export interface CheckTask extends CheckOptions {
  readonly terms: TermsByFolder;
}

export interface Outcome extends Remarks {
  readonly rows: readonly Row[];
  readonly patch?: Uint8Array;
}

/**
 * Checks and fixes one file after another, as the editor would. A fault in one file is in its outcome; a missing model
 * throws.
 */
export class FileChecker {
  private readonly projects: Projects;
  private readonly engines = new Map<FileSetup['options'], Engine>();
  private readonly termsInUse = new WeakMap<Engine, FileSetup['terms']>();

  constructor(
    private readonly options: CheckTask,
    private readonly model: Model = loadBundledModel(),
  ) {
    this.projects = new Projects(options.flags, options.terms);
  }

  checkFile(path: string): Outcome {
    return this.check(
      path,
      resolve(path),
      () => readTextFile(path),
      (fixed, original) => {
        if (readTextFile(path).text !== original.text)
          throw new FileError(`Cannot write ${path}: it changed while it was being checked.`);
        writeTextFile(fixed);
      },
    );
  }

  /** Checks text that is not on disk. `place` is the file that it stands for, if any. */
  checkText(file: TextFile, place: string | undefined, keep: (fixed: TextFile) => void): Outcome {
    return this.check(file.path, place && resolve(place), () => file, keep);
  }

  private check(
    name: string,
    place: string | undefined,
    read: () => TextFile,
    keep: (fixed: TextFile, original: TextFile) => void,
  ): Outcome {
    const remarks: Remarks = { faults: [], notes: [] };
    try {
      const languageId = this.options.languageId ?? languageIdOf(name) ?? 'plaintext';
      const setup = this.projects.setupFor(place, languageId);
      remarks.faults.push(...setup.faults);
      remarks.notes.push(...setup.notes);
      if (!setup.isChecked) return { rows: [], ...remarks };

      const file = read();
      const { document, findings } = this.checked(file.text, languageId, setup, remarks);
      const fixes = this.options.fix ? this.fixesFor(file, document, findings, setup) : [];
      // What a broken configuration protects would be taken for typos.
      if (fixes.length > 0 && remarks.faults.length > 0)
        remarks.notes.push(`${name}: not fixed, as its configuration is broken`);
      if (fixes.length === 0 || remarks.faults.length > 0)
        return { rows: this.options.diff ? [] : toRows(file, findings), ...remarks };

      const pieces = fixes.map((fix, index) => file.text.slice(fixes[index - 1]?.end ?? 0, fix.start) + fix.text);
      const fixed = { ...file, text: pieces.join('') + file.text.slice(fixes.at(-1)?.end) };
      if (this.options.diff) {
        remarks.notes.push(`${name}: would fix ${counted(fixes.length, 'typo')}`);
        return { rows: [], patch: patchOf(file, fixed), ...remarks };
      }
      keep(fixed, file);
      remarks.notes.push(`${name}: fixed ${counted(fixes.length, 'typo')}`);
      return { rows: toRows(fixed, this.checked(fixed.text, languageId, setup, remarks).findings), ...remarks };
    } catch (error) {
      return outcomeOfError(name, error, remarks);
    }
  }

  private fixesFor(file: TextFile, document: DirectedDocument, findings: readonly Finding[], setup: FileSetup): Fix[] {
    // Whoever names the format vouches for it, whatever the file is called.
    const surroundings = { ...setup.surroundings, isFormatChosen: this.options.languageId !== undefined };
    const isSound = soundlyDecoded(file);
    return safeAtRest(document, sureFindings(findings), surroundings)
      .map(({ fixes }) => fixes[0])
      .filter((fix) => isSound(fix) && canEncode(fix.text, file.encoding));
  }

  /** The findings are what an editor would squiggle, so hints are left out. */
  private checked(
    text: string,
    languageId: string,
    setup: FileSetup,
    { faults }: Remarks,
  ): { document: DirectedDocument; findings: readonly Finding[] } {
    const { ignoredPatterns, ignoredTexts, settings } = setup;
    const options = {
      ...codeOptionsOf(settings),
      commentPrefix: commentPrefixOf(languageId, setup.path, text),
      ignoredPatterns,
      timeLimit,
      onRunaway: (message: string) => faults.push(message),
    };
    const document = new DirectedDocument(this.engineFor(setup), languageId, text, options);
    document.check();
    const squiggles = document.findings().filter(({ verdict }) => verdict === 'suggest');
    return { document, findings: withoutIgnored(squiggles, ignoredTexts) };
  }

  private engineFor({ options, habits, terms }: FileSetup): Engine {
    const make = (): Engine => {
      const made = createEngine(this.model, options);
      made.useHabits(habits);
      return made;
    };
    const engine = remembered(this.engines, options, make, MAX_ENGINES);
    if (this.termsInUse.get(engine) !== terms) engine.useProjectTerms(terms ?? []);
    this.termsInUse.set(engine, terms);
    return engine;
  }
}

export function outcomeOfError(
  name: string,
  error: unknown,
  { faults, notes }: Remarks = { faults: [], notes: [] },
): Outcome {
  if (error instanceof FileError && error.isBinary)
    return { rows: [], faults, notes: [...notes, `${name}: skipped, as it is a binary file`] };
  return {
    rows: [],
    faults: [...faults, error instanceof FileError ? error.message : `Cannot check ${name}: ${String(error)}`],
    notes,
  };
}
