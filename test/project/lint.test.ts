import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();

/** What the linter says of the imports of a file in `server/src`, were this its whole text. */
async function complaints(file: string, text: string) {
  const [{ messages }] = await eslint.lintText(text, { filePath: `server/src/${file}` });
  return messages.filter(({ ruleId }) => /^imports\/|no-restricted-imports/.test(ruleId)).map(({ message }) => message);
}

test('an import from a lower layer passes', async () => {
  assert.deepEqual(await complaints('engine/scoring/added.ts', "export * from '../tokens';"), []);
});

test('a backward import fails, however it is written', async () => {
  for (const text of [
    "import { Reranker } from '../scoring';",
    "import type { Reranker } from '../scoring/reranker';",
    "export * from '../scoring/index.js';",
    "type Scoring = typeof import('../scoring');",
    "const scoring = () => import('../scoring');",
    "const scoring = () => require('../../engine/scoring');",
  ]) {
    assert.deepEqual(
      await complaints('engine/tokens/added.ts', text),
      ['Imports point one way: server/src/engine/tokens must not import server/src/engine/scoring.'],
      text,
    );
  }
});

test('training must not import evaluation, which imports it', async () => {
  assert.match((await complaints('training/added.ts', "import '../evaluation/score';")).join(), /one way/);
});

test('a new folder must be given a layer', async () => {
  assert.match((await complaints('added/added.ts', "import '../text/span';")).join(), /is in no layer/);
});

test('a circle fails within a layer, even one of types alone', async () => {
  assert.deepEqual(await complaints('training/growingArray.ts', "import type {} from './gramTableBuilder';"), [
    'These imports form a circle: server/src/training/growingArray.ts → server/src/training/gramTableBuilder.ts → ' +
      'server/src/training/growingArray.ts.',
  ]);
  assert.match((await complaints('training/growingArray.ts', "import type {} from './stages';")).join(), /circle/);
});

test('the engine must not import Node or an editor', async () => {
  assert.match((await complaints('engine/tokens/added.ts', "import 'node:fs';")).join(), /is pure/);
  assert.match((await complaints('engine/tokens/added.ts', "import 'vscode';")).join(), /know of editors/);
});
