import { type DecoderName, type Engine, type FindingKind, createEngine } from '../../engine';
import type { CandidateSet } from '../../engine/candidates';
import type { EngineOptions } from '../../engine/options';
import { CELL_COUNT, type FirstPass, Reranker, type RerankerSections } from '../../engine/scoring';
import type { LabelledRow } from '../../text/labelledRows';
import type { Random } from '../../training/random';
import { marks, repairs, squigglesOf } from '../score';
import { type Table, percent } from '../tables';
import type { Experiment } from './experiment';
import { mistype, samplerOf } from './generatedErrors';
import { isInLexicon, realErrors, unseenSentences } from './material';

const DECODERS: readonly DecoderName[] = ['none', 'unigram', 'biclass', 'tag', 'ngram'];
/** Ingels's corpus had these errors, in about a fifth of its utterances. */
const MIX = { misspellings: 60, 'run-ons': 20, splits: 15 };
const SHARE_WITH_ERROR = 0.2;
/** Each sentence is used this often, to give enough errors of the rarer kinds. */
const PASSES = 2;

type Kind = keyof typeof MIX;
const KINDS = samplerOf(MIX);
const OF_FINDING: Partial<Record<FindingKind, Kind>> = {
  misspelling: 'misspellings',
  'wrong-word': 'misspellings',
  'run-on': 'run-ons',
  'split-word': 'splits',
  compound: 'splits',
};
const OF_LABEL: Partial<Record<string, Kind>> = { nonword: 'misspellings', runon: 'run-ons', split: 'splits' };

/** Takes the decoder's costs for the log odds, as if there were no trained reranker. */
class DecoderAlone extends Reranker {
  override score(set: CandidateSet, options: EngineOptions): FirstPass {
    return {
      ...super.score(set, options),
      logOdds: [...set.candidates.map(({ cost }) => set.typed.cost - cost), -Infinity],
    };
  }
}

function withLexicalError(sentence: string, random: Random): LabelledRow {
  const kind = KINDS.draw(random);
  const places = [
    ...sentence.matchAll(kind === 'run-ons' ? /(?<= )[a-z]+ [a-z]+(?=[ ,.])/g : /(?<= )(?!(.)\1)[a-z]{3,}(?=[ ,.])/g),
  ];
  if (places.length === 0) return { text: sentence, edits: [] };
  const { 0: fix, index: start } = places[random.below(places.length)];
  const cut = 1 + random.below(fix.length - 1);
  const typed =
    kind === 'misspellings'
      ? mistype(fix, random)
      : kind === 'run-ons'
        ? fix.replace(' ', '')
        : `${fix.slice(0, cut)} ${fix.slice(cut)}`;
  return {
    text: sentence.slice(0, start) + typed + sentence.slice(start + fix.length),
    edits: [{ start, end: start + typed.length, fix, kind }],
  };
}

/** Recall and precision of first fixes. A wrong fix counts against the kind of error that it claims to mend. */
function measure(engine: Engine, rows: readonly LabelledRow[]): Table['rows'][number] {
  const outcomes = rows.flatMap((row) =>
    squigglesOf(engine, row.text, row.languageId).flatMap((finding) => {
      const mended = row.edits.find((error) => marks(finding, error) && repairs(row, finding.fixes[0], error));
      const kind = mended?.kind ?? OF_FINDING[finding.kind];
      return kind && finding.fixes.length > 0 ? [{ kind, mended }] : [];
    }),
  );
  const errors = rows.flatMap(({ edits }) => edits);
  return Object.fromEntries(
    ['total', ...Object.keys(MIX)].map((name) => {
      const counts = ({ kind }: { kind: string }): boolean => name === 'total' || kind === name;
      const right = new Set(outcomes.filter(counts).flatMap(({ mended }) => mended ?? [])).size;
      const shares = [errors, outcomes].map((all) => percent(right, all.filter(counts).length) ?? '-');
      return [name, shares.join(' / ')];
    }),
  );
}

/** Ingels's experiment on misspellings, run-ons and splits under each linguistic decoder. */
export const decoders: Experiment = ({ model, modelFiles, corpus, random }) => {
  const sentences = unseenSentences(corpus).filter((sentence) => isInLexicon(model.lexicon, sentence));
  const sets = {
    'generated errors': Array.from({ length: PASSES }, () => sentences)
      .flat()
      .map((text) => (random.next() < SHARE_WITH_ERROR ? withLexicalError(text, random) : { text, edits: [] })),
    'real errors': realErrors(corpus)
      .filter(({ edits }) => edits.every(({ kind }) => OF_LABEL[kind]))
      .map((row) => ({
        ...row,
        edits: row.edits.map((edit) => ({ ...edit, kind: OF_LABEL[edit.kind] ?? edit.kind })),
      })),
  };
  const reranker = new DecoderAlone(model.kernel, modelFiles.read<RerankerSections>('reranker'), model);
  const calibration = {
    ...model.calibration,
    slopes: new Float32Array(CELL_COUNT).fill(1),
    biases: new Float32Array(CELL_COUNT),
  };
  const alone = { ...model, reranker, calibration };
  const engines = [
    ...DECODERS.map((decoder) => ({ decoder, verdict: 'none', engine: createEngine(alone, { decoder, sources: [] }) })),
    ...DECODERS.map((decoder) => ({
      decoder,
      verdict: 'no network or grammar',
      engine: createEngine(model, { decoder, sources: ['ngrams'] }),
    })),
    { decoder: 'ngram', verdict: 'default', engine: createEngine(model) },
  ];
  const count = (rows: readonly LabelledRow[], name: string): number =>
    rows.flatMap(({ edits }) => edits).filter(({ kind }) => kind === name).length;
  return [
    ...Object.entries(sets).map(([name, rows]) => ({
      title: `Recall / precision on ${name}`,
      rows: engines.map(({ engine, ...setUp }) => ({ ...setUp, ...measure(engine, rows) })),
    })),
    {
      title: 'Errors',
      rows: Object.entries(sets).map(([set, rows]) => ({
        set,
        texts: rows.length,
        ...Object.fromEntries(Object.keys(MIX).map((kind) => [kind, count(rows, kind)])),
      })),
    },
  ];
};
