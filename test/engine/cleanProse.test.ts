import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { findingsOf } from '../support/markedText';

const PROSE = 'test/engine/prose/clean.md';
const SNAPSHOT = 'test/engine/prose/clean.flags.txt';

// Every squiggle here is a false alarm. After a change to the engine, run with UPDATE_SNAPSHOTS=1 and read the diff.
test('the flags on clean prose are those of the snapshot', () => {
  const text = readFileSync(PROSE, 'utf8');
  const flagsAt = (sensitivity: number) =>
    findingsOf(text, { sensitivity }, 'markdown')
      .map(
        ({ start, verdict, typed, fixes }) =>
          `line ${text.slice(0, start).split('\n').length}: ${verdict === 'suggest' ? `${typed} → ${fixes[0]?.text}` : `${typed} (hint)`}\n`,
      )
      .join('');
  const flags = `At the default sensitivity\n${flagsAt(0.5)}\nAt the highest\n${flagsAt(1)}`;
  if (process.env.UPDATE_SNAPSHOTS) writeFileSync(SNAPSHOT, flags);
  assert.equal(flags, readFileSync(SNAPSHOT, 'utf8'));
});
