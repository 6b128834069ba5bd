import { createEngine } from '../engine';
import { loadBundledModel } from '../store/bundledModel';
import { FileError, readTextFile } from '../store/textFile';
import { readWords, userDictionaryPath } from '../store/userDictionary';
import { checkFile, fixFile } from './checkFile';
import { FORMATS, printable, toRows, type ReportRow } from './report';

export const ExitCode = { clean: 0, findings: 1, fault: 2 } as const;

export interface RunOptions {
  readonly fix: boolean;
  readonly format: keyof typeof FORMATS;
}

/** Reports the findings in the files, after fixing if asked, and gives the exit code. A fault in one file does not stop the rest. */
export function run(paths: readonly string[], { fix, format }: RunOptions): number {
  const engine = createEngine(loadBundledModel(), { userWords: readWords(userDictionaryPath()) });
  let faulted = false;

  function rowsOf(path: string): ReportRow[] {
    const file = readTextFile(path);
    const findings = checkFile(engine, file);
    const { fixed, count } = fix ? fixFile(file, findings) : { fixed: file, count: 0 };
    if (count === 0) return toRows(file, findings);
    tell(`${path}: fixed ${count} ${count === 1 ? 'typo' : 'typos'}`);
    return toRows(fixed, checkFile(engine, fixed));
  }

  const rows = paths.flatMap((path) => {
    try {
      return rowsOf(path);
    } catch (error) {
      faulted = true;
      tell(error instanceof FileError ? error.message : `Cannot check ${path}: ${String(error)}`);
      return [];
    }
  });
  process.stdout.write(FORMATS[format](rows));
  if (faulted) return ExitCode.fault;
  return rows.length > 0 ? ExitCode.findings : ExitCode.clean;
}

/** Standard output holds only the report, so that it can be piped. */
export function tell(message: string): void {
  console.error(printable(message));
}
