import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type Stage, ruleLines } from '../stageContext';

const MANIFEST = 'server/corpus.tsv';

/** The checksum of each file of the corpus that the committed model is compiled from. */
export const readManifest = (): Map<string, string> =>
  new Map(ruleLines(readFileSync(MANIFEST, 'utf8')).map(([name, checksum]) => [name, checksum]));

/** Reports how the corpus differs from the manifest. That is no error, since a model may be trained on any corpus. */
export const compareWithManifest: Stage = ({ corpus, report }) => {
  const manifest = readManifest();
  const names = new Set([...manifest.keys(), ...corpus.proseNames().map((name) => `prose/${name}.txt`)]);
  const differences = [...names].flatMap((name) => {
    if (!corpus.has(name)) return `${name} is missing`;
    const checksum = createHash('sha256').update(corpus.bytes(name)).digest('hex');
    if (checksum === manifest.get(name)) return [];
    return `${name} ${manifest.has(name) ? 'has changed' : 'is new'}: its SHA-256 is ${checksum}`;
  });
  for (const difference of differences) report(difference);
  report(`${names.size - differences.length} of ${names.size} files are as ${MANIFEST} lists them`);
};
