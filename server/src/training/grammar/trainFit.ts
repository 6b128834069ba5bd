import { type ClassSections, SYMBOL_COUNT, WordClasses } from '../../engine/tables';
import {
  ANY,
  Cover,
  type GrammarSections,
  HeadPairs,
  MIN_PAIR_COUNT,
  LOG_COUNT_STEP,
  Level,
  Parser,
  type ParserSections,
  RELATION_COUNT,
  TagLexicon,
  Wordstring,
  fitKey,
} from '../../engine/scoring';
import { Kernel } from '../../engine/kernel';
import { TermStream, readLexicon } from '../corpus/termStream';
import { GramTableBuilder } from '../gramTableBuilder';
import { GrowingArray } from '../growingArray';
import type { Stage } from '../stageContext';
import { sampleProse } from './sentences';
import type { TagSections } from './trainTags';

const PARSED_TERMS = 36_000_000;
/** A member seen less often than this says too little by its absence from a pair, and is left to its class. */
const MIN_MEMBER_COUNT = 20;

const packed = (left: number, right: number): number => (left << 16) | right;

/** Stores the counts of the pairs, and of their members. */
function addCounts(builder: GramTableBuilder, relation: number, level: number, pairs: Int32Array): void {
  const add = (left: number, right: number, count: number): void =>
    builder.add(fitKey(relation, level, left), right, Math.log(count) / LOG_COUNT_STEP);
  const lefts = new Uint32Array(SYMBOL_COUNT);
  const rights = new Uint32Array(SYMBOL_COUNT);
  for (const pair of pairs.sort()) {
    lefts[pair >>> 16]++;
    rights[pair & 0xffff]++;
  }
  lefts.forEach((count, left) => count >= MIN_MEMBER_COUNT && add(left, ANY, count));
  rights.forEach((count, right) => count >= MIN_MEMBER_COUNT && add(ANY, right, count));
  for (let start = 0, end = 0; start < pairs.length; start = end) {
    while (pairs[end] === pairs[start]) end++;
    const [left, right] = [pairs[start] >>> 16, pairs[start] & 0xffff];
    if (end - start >= MIN_PAIR_COUNT && Math.min(lefts[left], rights[right]) >= MIN_MEMBER_COUNT)
      add(left, right, end - start);
  }
}

/** Parses prose and counts its head pairs. As the last of the grammar's stages, it writes them all into the model. */
export const trainFit: Stage = (stage) => {
  const lexicon = readLexicon(stage);
  const classes = new WordClasses(stage.model.read<ClassSections>('classes'));
  const earlier = { ...stage.work.read<TagSections>('tags'), ...stage.work.read<ParserSections>('parser') };
  const words = new Wordstring(new TagLexicon(earlier, lexicon));
  const parser = new Parser(new Kernel(), earlier, words);
  const cover = new Cover(parser);
  const found = Array.from({ length: RELATION_COUNT }, () => new GrowingArray());
  const pairs = new HeadPairs(cover, (relation, left, right) => found[relation].push(packed(left, right)));
  sampleProse(new TermStream(stage, lexicon), lexicon, PARSED_TERMS, 0, (terms) => {
    words.read(terms);
    parser.parse();
    cover.trace(parser.bestClosed());
    pairs.read(0);
  });

  const builder = new GramTableBuilder();
  for (const [relation, list] of found.entries()) {
    addCounts(
      builder,
      relation,
      Level.Classes,
      list.values().map((pair) => packed(classes.of(pair >>> 16), classes.of(pair & 0xffff))),
    );
    addCounts(builder, relation, Level.Words, list.values());
  }
  stage.report(`${builder.size} counts from ${found.reduce((sum, { length }) => sum + length, 0)} head pairs`);
  const pairTotals = Float32Array.from(found, ({ length }) => length);
  stage.model.write<GrammarSections>('grammar', { ...earlier, pairCounts: builder.build(), pairTotals });
};
