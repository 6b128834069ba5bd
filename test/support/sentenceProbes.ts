import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Kernel, decodeSections, sectionText } from '../../server/src/engine/kernel';
import { Lexicon } from '../../server/src/engine/lexicon';
import { SentenceModel } from '../../server/src/engine/scoring';
import { sentencesOf, tokenise } from '../../server/src/engine/tokens';

/** What rounding the weights to 8 bits may change a cost by, in nats. */
const TOLERANCE = 0.25;

/** Asserts that the kernel gives the costs that PyTorch gave the probes stored in a model's `sentence.bin`. */
export function assertMatchesTrained(folder: string) {
  const read = (name: string) => decodeSections(readFileSync(join(folder, `${name}.bin`)));
  const [sections, lexicon] = [read('sentence'), new Lexicon(read('lexicon'))];
  const model = new SentenceModel(new Kernel(8 << 20), sections, lexicon);
  const probes = JSON.parse(sectionText(sections.probes));
  assert.notEqual(probes.length, 0, 'the sentence model is untrained');
  for (const [text, trained] of probes) {
    const costs = model.tokenCosts(sentencesOf(tokenise(lexicon, text), true)[0].tokens, text);
    assert.equal(costs.length, trained.length);
    const error = Math.max(...costs.map((cost, i) => Math.abs(cost - trained[i])));
    assert.ok(error < TOLERANCE, `"${text}" is off by ${error}`);
  }
}
