import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Argument, InvalidArgumentError, program } from 'commander';
import { Corpus } from './corpus/corpus';
import { STAGES } from './stages';
import { ArtifactStore, ModelStore } from './stageContext';

interface Options {
  corpus: string;
  model: string;
  work: string;
  sentenceSteps: number;
  python: string;
}

const SENTENCE_STEPS = 14_080;

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

program
  .name('npm run train --')
  .description('Compiles the model. Run it from the root of the project.')
  .requiredOption('--corpus <folder>', 'the word lists, prose, treebanks and errors')
  .option('--model <folder>', 'where the model goes', 'server/model')
  .option('--work <folder>', 'where stages leave their work for later stages', '.training')
  .option('--sentence-steps <count>', 'steps for the sentence model; 0 needs no Python', wholeNumber, SENTENCE_STEPS)
  .option('--python <program>', 'a Python that has the packages of server/python/environment.yml', 'python3')
  .addArgument(new Argument('[stages...]', 'the stages to run; all by default').choices(Object.keys(STAGES)))
  .action((chosen: string[], { corpus, model, work, sentenceSteps, python }: Options) => {
    for (const [name, stage] of Object.entries(STAGES).filter(
      ([name]) => chosen.length === 0 || chosen.includes(name),
    )) {
      const started = performance.now();
      const report = (line: string): void => console.log(`${name}: ${line}`);
      const rules = (file: string): string => readFileSync(join('server/rules', file), 'utf8');
      stage({
        corpus: new Corpus(corpus),
        model: new ModelStore(model),
        work: new ArtifactStore(work),
        sentence: { steps: sentenceSteps, python },
        rules,
        report,
      });
      report(`done in ${Math.round((performance.now() - started) / 1000)} s`);
    }
  })
  .parse();
