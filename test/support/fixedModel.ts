/**
 * A small model for testing mechanisms. Its tables come from the tiny corpus and its odds from a script, so no training
 * of the shipped model changes what it says.
 */
import { readFileSync } from 'node:fs';
import { CheckedDocument } from '../../server/src/document/checkedDocument';
import { type EngineOptions, createEngine } from '../../server/src/engine';
import { readTables } from '../../server/src/engine/check';
import { fixOf } from '../../server/src/engine/findings';
import { CELL_COUNT, Evidence, LAYOUT, SecondPass, featureSection } from '../../server/src/engine/scoring';
import { HIDDEN_UNITS } from '../../server/src/engine/tables';
import { Corpus } from '../../server/src/training/corpus/corpus';
import { ArtifactStore, ModelStore } from '../../server/src/training/stageContext';
import { STAGES } from '../../server/src/training/stages';
import { tinyCorpus } from '../training/tinyCorpus';
import { sandbox } from './sandbox';

const stage = {
  corpus: new Corpus(sandbox(tinyCorpus())),
  model: new ModelStore(sandbox()),
  work: new ArtifactStore(sandbox()),
  sentence: { steps: 0, python: '' },
  rules: (name: string) => readFileSync(`server/rules/${name}`, 'utf8'),
  report() {},
};
const names = Object.keys(STAGES);
for (const name of names.slice(0, names.indexOf('examples'))) STAGES[name](stage);
const tables = readTables((name) => stage.model.read(name));

const NEVER = -30;
export const logit = (chance: number) => Math.log(chance / (1 - chance));

interface Script {
  /** The first pass's chance for each fix. Any other candidate has none. */
  chances: Record<string, number>;
  /** What each scorer of the second pass adds to the log odds. With none, the first pass leaves no doubt. */
  secondPass?: number[];
  slope?: number;
  bias?: number;
  /** The two `RecordFit`s. By default a document's record has no say. */
  records?: number[];
  /** What using a spelling once, twice and so on adds to the log odds. */
  repetition?: number[];
}

function constantScorers(changes: number[]) {
  const weights = new Float32Array(changes.length * LAYOUT.length);
  changes.forEach((change, i) => (weights[i * LAYOUT.length + LAYOUT.biases + HIDDEN_UNITS] = change));
  return weights;
}

export function fixedEngine(script: Script, options?: Partial<EngineOptions>) {
  const { chances, secondPass = [], slope = 1, bias = 0, records = [1, 1e9, 0, 1, 1e9, 0], repetition = [0] } = script;
  const reranker = {
    score(set, chosen) {
      const odds = set.candidates.map(({ edge }) => chances[fixOf(tables.lexicon, set.purview, edge).text]);
      return {
        evidence: new Evidence(set, tables, chosen),
        logOdds: [...odds.map((chance) => (chance === undefined ? NEVER : logit(chance))), NEVER],
        leavesDoubt: secondPass.length > 0 && chosen.sources.includes('network'),
      };
    },
    repetition: (uses: number) => repetition[Math.min(uses, repetition.length) - 1],
  };
  const scorers = constantScorers(secondPass);
  const sections = { features: featureSection(), listed: scorers, doubtful: scorers, compound: scorers };
  const calibration = {
    slopes: new Float32Array(CELL_COUNT).fill(slope),
    biases: new Float32Array(CELL_COUNT).fill(bias),
    records: Float32Array.from(records),
  };
  const model = { ...tables, reranker, secondPass: new SecondPass(tables.kernel, sections), calibration };
  return createEngine(model, options);
}

export function fixedFindings(text: string, script: Script, options?: Partial<EngineOptions>) {
  const document = new CheckedDocument(fixedEngine(script, options), 'markdown', text);
  document.check();
  return document.findings();
}
