import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { textSection } from '../../engine/kernel';
import { rowOfKey } from '../../engine/lexicon';
import type { SentenceSections } from '../../engine/scoring';
import {
  GATES,
  HEAD_INPUTS,
  HEAD_SIZE,
  JOINT_SIZE,
  NO_WORD,
  STATE_SIZE,
  Shape,
  TAG_COUNT,
  VECTOR_SIZE,
} from '../../engine/tables';
import { readLexicon } from '../corpus/termStream';
import { Random } from '../random';
import type { Stage, StageContext } from '../stageContext';
import { PROBES, probeTokens } from './probes';
import { packLayer, packVectors, quantiseLine } from './quantise';
import { readRowNames } from './trainingData';

/** Gives the next so many of the numbers that `server/python/export.py` writes. */
type Take = (count: number) => Float32Array;

const PYTHON_FOLDER = 'server/python';
/** Each step frees and takes large blocks. These keep glibc from handing them back to the system in between. */
const KEEP_MEMORY = { MALLOC_MMAP_THRESHOLD_: '1000000000', MALLOC_TRIM_THRESHOLD_: '2000000000' };
const UNTRAINED_REACH = 0.1;

function runPython({ sentence: { python, steps }, work }: StageContext): void {
  const probe = spawnSync(python, ['-c', 'import numpy, torch'], { encoding: 'utf8' });
  if (probe.status !== 0) {
    const cause = probe.error?.message ?? probe.stderr.trim().split('\n').at(-1);
    throw new Error(
      `The sentence model needs Python with PyTorch, and "${python}" gave: ${cause}. Install the packages of ` +
        `${PYTHON_FOLDER}/environment.yml and name their Python with --python, or pass --sentence-steps 0.`,
    );
  }
  const { status, signal } = spawnSync(python, ['-B', join(PYTHON_FOLDER, 'train.py'), work.folder, String(steps)], {
    stdio: 'inherit',
    env: { ...process.env, ...KEEP_MEMORY },
  });
  if (status !== 0)
    throw new Error(`Training the sentence model stopped with ${signal ?? `code ${status}`}. Run it again to resume.`);
}

function pack(stage: StageContext, rowsByName: Map<string, number>, rows: number, take: Take): SentenceSections {
  const lexicon = readLexicon(stage);
  const matrix = (outputs: number, inputs: number): ReturnType<typeof quantiseLine>[] =>
    Array.from({ length: outputs }, () => quantiseLine(take(inputs + 1)));
  const probes = stage.sentence.steps > 0 ? PROBES : [];
  const otherRows = [...rowsByName].filter(([name]) => name !== '' && lexicon.graph.wordAt(name) === NO_WORD);
  return {
    vectors: packVectors(matrix(rows, VECTOR_SIZE)),
    shapes: packVectors(matrix(Shape.Mixed + 1, VECTOR_SIZE)),
    leftGates: packLayer(matrix(GATES * STATE_SIZE, VECTOR_SIZE + STATE_SIZE)),
    rightGates: packLayer(matrix(GATES * STATE_SIZE, VECTOR_SIZE + STATE_SIZE)),
    leftJoint: packLayer(matrix(JOINT_SIZE, STATE_SIZE)),
    rightJoint: packLayer(matrix(JOINT_SIZE, STATE_SIZE)),
    output: packLayer(matrix(VECTOR_SIZE, JOINT_SIZE)),
    leftHead: packLayer(matrix(HEAD_SIZE, HEAD_INPUTS)),
    rightHead: packLayer(matrix(HEAD_SIZE, HEAD_INPUTS)),
    tagger: packLayer(matrix(TAG_COUNT, HEAD_SIZE)),
    priorCosts: take(rows),
    probes: textSection(
      JSON.stringify(probes.map((text) => [text, [...take(2 * probeTokens(text, rowsByName).length)]])),
    ),
    wordRows: Uint16Array.from({ length: lexicon.size }, (_, word) => rowOfKey(rowsByName, lexicon.graph.keyOf(word))),
    otherRows: textSection(JSON.stringify(otherRows)),
  };
}

function packTrained(stage: StageContext, rowsByName: Map<string, number>, rows: number): SentenceSections {
  const probes = PROBES.map((text) => probeTokens(text, rowsByName));
  writeFileSync(join(stage.work.folder, 'sentenceProbes.json'), JSON.stringify(probes));
  runPython(stage);
  const floats = new Float32Array(new Uint8Array(readFileSync(join(stage.work.folder, 'sentenceWeights.f32'))).buffer);
  let taken = 0;
  const sections = pack(stage, rowsByName, rows, (count) => floats.subarray(taken, (taken += count)));
  if (taken !== floats.length)
    throw new Error(`Python gave ${floats.length} numbers for ${taken}: settings.py and sentenceLayers.ts must agree`);
  return sections;
}

/** Trains the sentence model with PyTorch, and quantises it. With no steps it packs seeded noise, without Python. */
export const trainSentence: Stage = (stage) => {
  const names = readRowNames(stage);
  const rowsByName = new Map(names.map((name, row) => [name, row]));
  const random = new Random(3);
  const noise: Take = (length) => Float32Array.from({ length }, () => random.around(UNTRAINED_REACH));
  stage.model.write<SentenceSections>(
    'sentence',
    stage.sentence.steps > 0
      ? packTrained(stage, rowsByName, names.length)
      : pack(stage, rowsByName, names.length, noise),
  );
};
