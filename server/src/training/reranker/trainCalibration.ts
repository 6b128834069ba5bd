import type { CandidateSet } from '../../engine/candidates';
import { readTables } from '../../engine/check';
import { MIN_LOG_ODDS } from '../../engine/findings';
import { DEFAULT_OPTIONS } from '../../engine/options';
import {
  CALIBRATED_KINDS,
  CALIBRATED_REGISTERS,
  type CalibrationSections,
  Reranker,
  type RerankerSections,
  SecondPass,
  type SecondPassSections,
  cellOf,
  logSumExp,
} from '../../engine/scoring';
import { NO_WORD } from '../../engine/tables';
import { keyAt } from '../../engine/tokens';
import { calibrationRows, wordsIn } from '../corpus/errorData';
import { Random } from '../random';
import type { Stage, StageContext } from '../stageContext';
import { type ScoredDocument, fitRecords } from './documentRecords';
import { ExampleCollector, passageOf } from './exampleCollector';
import { AS_TYPED, NO_FOLD } from './examples';
import { proofreadPassages } from './passages';
import { type Scaling, type Scored, UNSCALED, fitScaling, scaled } from './plattScaling';

/**
 * The misspellings in fresh typing, for each word. Finished text has few left, so those of commits are added to it at
 * this rate, and it is left to a document's record to show that it has been spell-checked.
 */
const MISSPELLING_RATE = 0.006;
/** A project's paragraphs are joined into documents of so many characters. */
const DOCUMENT_LENGTH = 12_000;
/** A right set with lower log odds than this tells next to nothing. */
const MIN_TELLING = MIN_LOG_ODDS - 4;
/** The edges of the bands of confidence that the report gives. */
const BANDS = [0.1, 0.3, 0.5, 0.7, 0.9, 1];

/** For each band of confidence, how many findings it has, their mean confidence, and the share that are true. */
function reliability(scaling: Scaling, sets: readonly Scored[]): string[] {
  const findings = sets.map((set) => {
    const odds = logSumExp(scaled(scaling, set, set.shift));
    return { confidence: 1 / (1 + Math.exp(-odds)), isTrue: set.answer !== AS_TYPED };
  });
  return BANDS.slice(1).map((edge, i) => {
    const own = findings.filter(({ confidence }) => confidence > BANDS[i] && confidence <= edge);
    const mean = (value: (finding: (typeof own)[number]) => number): string =>
      (own.reduce((sum, finding) => sum + value(finding), 0) / (own.length || 1)).toFixed(2);
    const [confidence, share] = [mean((finding) => finding.confidence), mean(({ isTrue }) => Number(isTrue))];
    return `confidence ${BANDS[i]} to ${edge}: ${own.length} findings, mean ${confidence}, true ${share}`;
  });
}

/** Scores the proofread text, each part by the scorer that has not seen it, and the misspellings kept for this. */
function scoreRealText({ corpus, model }: StageContext): { documents: ScoredDocument[]; misspellings: Scored[] } {
  const tables = readTables((name) => model.read(name));
  const secondPass = new SecondPass(tables.kernel, model.read<SecondPassSections>('secondPass'));
  let keep: (scored: Scored, set: CandidateSet) => void;
  const collector = new ExampleCollector(tables, new Random(1), (set, label) => {
    const logOdds = secondPass.score(
      reranker.score(set, DEFAULT_OPTIONS),
      label.fold === NO_FOLD ? undefined : label.fold,
    );
    if (label.answer !== AS_TYPED || logSumExp(logOdds) > MIN_TELLING)
      keep({ ...label, logOdds, cells: logOdds.map((_, i) => cellOf(set, i)), shift: 0 }, set);
  });
  const reranker: Reranker = new Reranker(tables.kernel, model.read<RerankerSections>('reranker'), collector.tables);

  const documents: ScoredDocument[] = [];
  keep = (scored, { kind, purview, token, spelling }) =>
    documents[documents.length - 1].sets.push({
      ...scored,
      doubtfulKey: kind === 'doubtful' ? keyAt(purview, purview.focus) : undefined,
      known: token.word !== NO_WORD || spelling?.derivation !== undefined,
    });
  const proofread = proofreadPassages(corpus);
  for (const [i, { passage, row }] of proofread.entries()) {
    const isNew = i === 0 || row.source !== proofread[i - 1].row.source;
    if (isNew || documents[documents.length - 1].characters > DOCUMENT_LENGTH)
      documents.push({ characters: 0, sets: [] });
    documents[documents.length - 1].characters += passage.text.length;
    collector.addProofread(passage, row.edits);
  }

  const misspellings: Scored[] = [];
  keep = (scored, { kind }) => void (kind === 'doubtful' && misspellings.push(scored));
  const errors = calibrationRows(corpus)
    .filter(({ sweep }) => !sweep)
    .flatMap((row) =>
      row.edits.filter(({ kind }) => kind === 'nonword' || kind === 'runon').map((edit) => ({ row, edit })),
    );
  const weight = (wordsIn(proofread.map(({ row }) => row)) * MISSPELLING_RATE) / errors.length;
  for (const { row, edit } of errors) collector.addWrong(passageOf(row, 'commit'), edit, weight, 0);
  return { documents, misspellings };
}

/** Fits the reranker's log odds, and the say of a document's record, to real text at its natural rates of error. */
export const trainCalibration: Stage = (stage) => {
  const { documents, misspellings } = scoreRealText(stage);
  const sets = documents.flatMap((document) => document.sets);
  // The misspellings of fresh typing have no document, so the right words that they are weighed against get no shift.
  const fit = (): Scaling =>
    fitScaling([...sets.map((set) => (set.doubtfulKey === undefined ? set : { ...set, shift: 0 })), ...misspellings]);
  fitRecords(documents, UNSCALED);
  const scaling = fit();
  const records = fitRecords(documents, scaling);

  for (const [index, kind] of CALIBRATED_KINDS.entries()) {
    const first = index * CALIBRATED_REGISTERS;
    const biases = Array.from(scaling.biases.subarray(first, first + CALIBRATED_REGISTERS), (bias) => bias.toFixed(2));
    stage.report(`${kind}: slope ${scaling.slopes[first].toFixed(2)}, bias by register ${biases.join(', ')}`);
  }
  stage.report(`a document's record, for misspellings and for the rest: ${records.join(' and ')}`);
  for (const line of reliability(scaling, sets)) stage.report(line);
  stage.model.write<CalibrationSections>('calibration', { ...scaling, records: Float32Array.from(records.flat()) });
};
