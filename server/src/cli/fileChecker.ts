import { resolve } from 'node:path';
import { createEngine, type Engine, type Finding, type Fix, type Model, sureFindings } from '../engine';
import { codeOptionsOf, severityOf, withoutKindsOff, type Settings } from '../store/settings';
import { DirectedDocument } from '../document/directives/directedDocument';
import { safeAtRest } from '../document/safety/safeFixes';
import { languageIdOf } from '../prose/languages';
import { notebookFault } from '../prose/notebook/cells';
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
import { DEFAULT_SEVERITY, toRows, type Row } from './reports/rows';
import { counted } from './terminal';

/** Each engine keeps a cache, and a tree may have a configuration in every folder. */
const MAX_ENGINES = 8;

export interface CheckOptions {
  readonly fix?: boolean;
  /** Whether the fixes go into a patch, and not into the files. */
  readonly diff?: boolean;
  /** Whether the user will be asked about the findings that are left, for which the outcome holds the file. */
  readonly isReviewed?: boolean;
  /** Whether rows say if their fix is sure, which may take reading the rest of the project. */
  readonly marksSure?: boolean;
  readonly includesHints?: boolean;
  /** Whether the user's own dictionary, taught words, ignored words and habits are left out. */
  readonly isImpersonal?: boolean;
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
  readonly isChecked?: boolean;
  /** The file's absolute path. It is missing if there is none, or if the file's findings could not be had. */
  readonly place?: string;
  /** How many fixes were made, or are in the patch. */
  readonly fixed?: number;
  readonly file?: TextFile;
}

interface Checked {
  readonly document: DirectedDocument;
  readonly findings: readonly Finding[];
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
    this.projects = new Projects(options.flags, options.terms, options.isImpersonal);
  }

  checkFile(path: string, read = (): TextFile => readTextFile(path)): Outcome {
    return this.check(path, resolve(path), read, rewrite);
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
      if (!setup.isChecked) return { rows: [], place, ...remarks };

      const { fix, diff, marksSure, isReviewed } = this.options;
      const outcomeOf = (file: TextFile, { document, findings }: Checked, fixed: number): Outcome => {
        const sure = new Set(marksSure ? this.sureAmong(file, document, findings, setup) : []);
        const rows = toRows(file, diff ? [] : findings, (finding) => ({
          severity: setup.settings.kinds[finding.kind] && severityOf(finding, setup.settings),
          isSure: sure.has(finding),
        }));
        const isAsked = isReviewed && remarks.faults.length === 0;
        return { rows, place, fixed, isChecked: true, ...(isAsked && { file }), ...remarks };
      };

      const file = read();
      const fault = languageId === 'jupyter' && notebookFault(file.text);
      if (fault) return { rows: [], ...remarks, notes: [...remarks.notes, `${name}: skipped, as ${fault}`] };
      const checked = this.checked(file.text, languageId, setup, remarks);
      const sure = fix ? this.sureAmong(file, checked.document, checked.findings, setup) : [];
      const fixes = sure.map((finding) => finding.fixes[0]);
      // What a broken configuration protects would be taken for typos.
      if (fixes.length > 0 && remarks.faults.length > 0)
        remarks.notes.push(`${name}: not fixed, as its configuration is broken`);
      if (fixes.length === 0 || remarks.faults.length > 0) return outcomeOf(file, checked, 0);

      const pieces = fixes.map(({ start, text }, index) => file.text.slice(fixes[index - 1]?.end ?? 0, start) + text);
      const fixed = { ...file, text: pieces.join('') + file.text.slice(fixes.at(-1)?.end) };
      if (diff) {
        remarks.notes.push(`${name}: would fix ${counted(fixes.length, 'typo')}`);
        return { ...outcomeOf(file, checked, fixes.length), patch: patchOf(file, fixed) };
      }
      keep(fixed, file);
      remarks.notes.push(`${name}: fixed ${counted(fixes.length, 'typo')}`);
      return outcomeOf(fixed, this.checked(fixed.text, languageId, setup, remarks), fixes.length);
    } catch (error) {
      return outcomeOfError(name, error, remarks);
    }
  }

  private sureAmong(
    file: TextFile,
    document: DirectedDocument,
    findings: readonly Finding[],
    setup: FileSetup,
  ): Finding[] {
    // Whoever names the format vouches for it, whatever the file is called.
    const surroundings = { ...setup.surroundings, isFormatChosen: this.options.languageId !== undefined };
    const isWritable = writableIn(file);
    return safeAtRest(document, sureFindings(findings), surroundings).filter(({ fixes }) => isWritable(fixes[0]));
  }

  /** The findings are what an editor would squiggle, so hints are left out unless they are asked for. */
  private checked(text: string, languageId: string, setup: FileSetup, { faults }: Remarks): Checked {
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
    // The setting `severity` says only how an editor draws a typo.
    const view = { kinds: settings.kinds, severity: DEFAULT_SEVERITY } as const;
    const findings = withoutKindsOff(document.findings(), settings.kinds).filter(
      (finding) => this.options.includesHints || severityOf(finding, view) !== 'hint',
    );
    return { document, findings: withoutIgnored(findings, ignoredTexts) };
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

/** Gives a test of whether a fix can be made without harm to the file's bytes. */
export function writableIn(file: TextFile): (fix: Fix) => boolean {
  const isSound = soundlyDecoded(file);
  return (fix) => isSound(fix) && canEncode(fix.text, file.encoding);
}

/** Writes the fixed text, unless another program has changed the file meanwhile. */
export function rewrite(fixed: TextFile, original: TextFile): void {
  if (readTextFile(fixed.path).text !== original.text)
    throw new FileError(`Cannot write ${fixed.path}: it changed while it was being checked.`);
  writeTextFile(fixed);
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
