import { type ClassSections, WordClasses } from '../../engine/tables';
import {
  ENTRY_COUNT,
  TagLexicon,
  type TagLexiconSections,
  Tagger,
  type TaggerSections,
  Wordstring,
} from '../../engine/scoring';
import { TermStream, readLexicon } from '../corpus/termStream';
import type { Stage } from '../stageContext';
import { type TaggedSentence, readTreebank, sampleProse } from './sentences';
import { TagEmissions } from './tagEmissions';
import { TagTrigrams } from './tagTrigrams';
import { NO_TAG, Tagset } from './tagset';

export interface TagSections extends TagLexiconSections, TaggerSections {}

export const TREEBANKS = ['ewt-train.conllu', 'gum.conllu', 'pud.conllu'];
/** MASC weighs less than the treebanks, since its tags are less exact. */
const MASC_WEIGHT = 0.4;
const SELF_TRAINING_TERMS = 10_000_000;
/**
 * Each of the tagger's own choices counts for this much. A word's choices count as at most `SELF_TRAINING_USES` of
 * them, so that they do not outweigh the treebanks.
 */
const SELF_TRAINING_WEIGHT = 0.2;
const SELF_TRAINING_USES = 300;

function accuracy(sections: TagSections, words: Wordstring, sentences: TaggedSentence[]): string {
  const tagger = new Tagger(sections, words);
  let right = 0;
  let total = 0;
  for (const { terms, tags } of sentences) {
    words.read(terms);
    tagger.tag('trigrams');
    tagger.trace();
    for (let position = 0; position < words.length; position++) {
      if (tags[words.sources[position]] !== NO_TAG) total++;
      if (tags[words.sources[position]] === words.tags[tagger.slots[position]]) right++;
    }
  }
  return `${((100 * right) / total).toFixed(2)}% of ${total} tags right on ewt-dev`;
}

/**
 * Counts tags in the treebanks, then tags prose and counts that too, for the words and runs that the treebanks lack.
 */
export const trainTags: Stage = (stage) => {
  const lexicon = readLexicon(stage);
  const tagset = new Tagset(stage.rules('tags.txt'), lexicon);
  const read = (file: string): TaggedSentence[] => readTreebank(stage.corpus, file, lexicon, tagset);
  const emissions = new TagEmissions(tagset, lexicon, new WordClasses(stage.model.read<ClassSections>('classes')));
  const trigrams = new TagTrigrams(tagset.names.length, tagset.names.indexOf('start'));
  const wordstring = (sections: TagLexiconSections): Wordstring => new Wordstring(new TagLexicon(sections, lexicon));

  let words = wordstring(emissions.sections());
  for (const file of [...TREEBANKS, 'masc.txt']) {
    const weight = TREEBANKS.includes(file) ? 1 : MASC_WEIGHT;
    for (const sentence of read(file)) {
      words.read(sentence.terms);
      const tags = Array.from(words.sources.subarray(0, words.length), (source, position) => {
        const tag = sentence.tags[source];
        // The tag of "in" does not describe "built-in".
        return words.entries[position] === words.symbols[position] || tagset.categories[tag]
          ? tag
          : tagset.names.indexOf('JJ');
      });
      tags.forEach((tag, position) => tag !== NO_TAG && emissions.add(words.entries[position], tag, weight));
      trigrams.add(tags, weight, true);
    }
  }

  const supervised = { ...emissions.sections(), ...trigrams.sections() };
  words = wordstring(supervised);
  const tagger = new Tagger(supervised, words);
  const uses = new Uint32Array(ENTRY_COUNT);
  const choices = new Float32Array(ENTRY_COUNT * tagset.names.length);
  sampleProse(new TermStream(stage, lexicon), lexicon, SELF_TRAINING_TERMS, 0, (terms) => {
    words.read(terms);
    tagger.tag('trigrams');
    tagger.trace();
    const tags: number[] = [];
    for (let position = 0; position < words.length; position++) {
      tags.push(words.tags[tagger.slots[position]]);
      uses[words.entries[position]]++;
      choices[words.entries[position] * tagset.names.length + tags[position]]++;
    }
    trigrams.add(tags, SELF_TRAINING_WEIGHT, false);
  });
  choices.forEach((count, cell) => {
    const entry = Math.floor(cell / tagset.names.length);
    const trust = Math.min(1, SELF_TRAINING_USES / uses[entry]);
    if (count > 0) emissions.add(entry, cell % tagset.names.length, count * SELF_TRAINING_WEIGHT, trust);
  });

  const sections = { ...emissions.sections(), ...trigrams.sections() };
  const unseen = read('ewt-dev.conllu');
  const supervisedAccuracy = accuracy(supervised, words, unseen);
  stage.report(`${accuracy(sections, wordstring(sections), unseen)}; from the treebanks alone, ${supervisedAccuracy}`);
  stage.work.write<TagSections>('tags', sections);
};
