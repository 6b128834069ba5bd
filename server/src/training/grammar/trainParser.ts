import { Cover, Parser, type ParserSections, TagLexicon, Wordstring } from '../../engine/scoring';
import { Kernel, textSection } from '../../engine/kernel';
import { MAX_WORDSTRING_LENGTH, MAX_TAGS, NONE } from '../../engine/tables';
import { TermStream, readLexicon } from '../corpus/termStream';
import type { Stage } from '../stageContext';
import { ArcWeights } from './arcWeights';
import { readGrammarRules } from './grammarRules';
import { compileLeftCorners } from './leftCornerTable';
import { PhrasalAutomaton } from './phrasalAutomaton';
import { readTreebank, sampleProse } from './sentences';
import { NO_TAG, Tagset } from './tagset';
import { TREEBANKS, type TagSections } from './trainTags';

const TREEBANK_ROUNDS = 3;
/** Each further round parses this many terms of prose. */
const PROSE_ROUNDS = [1_000_000, 2_000_000, 5_000_000];
/** How much of the counts of one treebank round is carried into the next. */
const CARRIED = 0.05;

/** Leaves each word only the tag that the treebank gives it. */
function forceTags(words: Wordstring, tags: readonly number[]): void {
  for (let position = 0; position < words.length; position++) {
    const tag = tags[words.sources[position]];
    if (tag === NO_TAG || words.entries[position] !== words.symbols[position]) continue;
    words.tagCounts[position] = 1;
    words.tags[position * MAX_TAGS] = tag;
    words.costs[position * MAX_TAGS] = -words.tagLexicon.cost(tag);
  }
}

/**
 * Compiles the grammar, and learns its weights by counting the rules of its own best parses: of tagged text first, then
 * of prose.
 */
export const trainParser: Stage = (stage) => {
  const lexicon = readLexicon(stage);
  const tagset = new Tagset(stage.rules('tags.txt'), lexicon);
  const rules = readGrammarRules(stage.rules('grammar.txt'), tagset.names);
  const automaton = new PhrasalAutomaton(rules.phrasal, tagset.names);
  const table = compileLeftCorners(rules, automaton.labels);
  const weights = new ArcWeights(table, automaton.labels.length);
  const words = new Wordstring(new TagLexicon(stage.work.read<TagSections>('tags'), lexicon));
  const sections = (): ParserSections => ({
    labelNames: textSection(automaton.labels.join(' ')),
    ...automaton.sections(),
    ...weights.sections(),
  });
  stage.report(`${automaton.size} phrasal states, ${table.stacks.length} clausal states`);

  /** Runs one round of Viterbi EM. `readEach` calls back whenever it has put a sentence in `words`. */
  const round = (name: string, carried: number, readEach: (learn: () => void) => void): void => {
    const parser = new Parser(new Kernel(), sections(), words);
    const cover = new Cover(parser);
    const seen = { sentences: 0, whole: 0 };
    automaton.decay(carried);
    weights.decay(carried);
    readEach(() => {
      parser.parse();
      cover.trace(parser.bestClosed());
      seen.sentences++;
      if (cover.breaksFrom(0) === 0) seen.whole++;
      for (let phrase = cover.first; phrase < MAX_WORDSTRING_LENGTH; phrase++) {
        if (cover.labels[phrase] === NONE) continue;
        automaton.count(cover, phrase);
        weights.count(parser.chart.arcs[cover.analyses[phrase]]);
      }
    });
    stage.report(
      `${name}: ${((100 * seen.whole) / seen.sentences).toFixed(1)}% of ${seen.sentences} sentences are one segment`,
    );
  };

  const tagged = TREEBANKS.flatMap((file) => readTreebank(stage.corpus, file, lexicon, tagset));
  for (let i = 0; i < TREEBANK_ROUNDS; i++) {
    round('treebanks', CARRIED, (learn) =>
      tagged.forEach(({ terms, tags }) => {
        words.read(terms);
        forceTags(words, tags);
        learn();
      }),
    );
  }
  const stream = new TermStream(stage, lexicon);
  for (const [i, termCount] of PROSE_ROUNDS.entries()) {
    round('prose', 1, (learn) =>
      sampleProse(stream, lexicon, termCount, i + 1, (terms) => {
        words.read(terms);
        learn();
      }),
    );
  }
  stage.work.write<ParserSections>('parser', sections());
};
