/**
 * A tiny corpus in the layout of the real one, made from the words and patterns below by a seeded generator.
 * Its tags and errors are model-labelled. It is enough to run every stage of training, and to learn a few words.
 */
import { readManifest } from '../../server/src/training/corpus/manifest';
import { Random } from '../../server/src/training/random';
import { jsonLines, row } from '../support/labelledRows';

const list = (words: string) => words.trim().split(/\s+/);

const NOUNS = list(`
  letter garden window basket boat river station teacher sailor market kitchen message parcel form ticket neighbor
  doctor farmer picture table bridge village morning road horse house friend color apple engine island orchard
  server request file buffer thread value record packet module folder option number string socket index error`);
const VERBS = list(`
  open paint want need visit watch clean follow answer collect return check load expect print accept
  receive close move remove create change save compare believe describe`);
const ADJECTIVES = list('small large green quiet heavy strange narrow simple broken different little yellow');
const ADVERBS = list('slowly quickly carefully finally usually really today again');
const NAMES = list('London Monday Paris Friday');
/** Words that only the technical prose has, and that no word list knows. */
const JARGON = list('mutex webhook runtime backend');

const plural = (word: string) => word + (/(?:ch|x)$/.test(word) ? 'es' : 's');
const stem = (verb: string) => verb.replace(/e$/, '');

/** The words of each tag. A pattern names a tag to draw from, or gives a `word_TAG`. */
const WORDS: Record<string, string[]> = {
  NN: NOUNS,
  NNS: NOUNS.map(plural),
  NNP: NAMES,
  VB: VERBS,
  VBZ: VERBS.map(plural),
  VBD: VERBS.map((verb) => `${stem(verb)}ed`),
  VBN: VERBS.map((verb) => `${stem(verb)}ed`),
  VBG: VERBS.map((verb) => `${stem(verb)}ing`),
  JJ: ADJECTIVES,
  RB: ADVERBS,
  DT: list('the the the this that every'),
  IN: list('in on from from with for of near'),
  PRP: list('we they you I'),
  MD: list('can will must should'),
};
const PATTERNS = [
  'DT NN VBD DT JJ NN IN DT NN',
  'PRP VBD the_DT NNS IN NNP',
  'PRP MD VB DT NN RB',
  'DT JJ NN VBZ a_DT JJ NN',
  'the_DT NNS are_VBP VBG DT NN',
  'it_PRP was_VBD VBN IN the_DT NN ,_, and_CC then_RB PRP VBD it_PRP',
  'DT NN is_VBZ more_RBR JJ than_IN DT NN',
  'PRP have_VBP to_TO VB their_PRP$ NNS',
  "there_EX is_VBZ an_DT old_JJ NN IN the_DT NN 's_POS NN",
  'PRP VBD a_DT well-known_JJ NN',
  'PRP MD set_VB up_RP the_DT NN',
  'the_DT setup_NN VBZ RB',
  "if_IN PRP do_VBP n't_RB VB it_PRP ,_, DT NN has_VBZ no_DT NN",
].map(list);
const WRONG_WORDS: Record<string, string> = { from: 'form', than: 'then', their: 'there', is: 'in', the: 'they' };

/** Training holds out a file's second run of 500 paragraphs, so each file must be longer than one run. */
const PARAGRAPHS = 540;
const PROSE_FILES = [...readManifest().keys()].filter((path) => path.startsWith('prose/'));
const PROJECTS = list('anvil bellows chisel drill easel funnel gimlet hammer inkwell').map((name) => `tiny/${name}`);

const lines = (rows: string[]) => `${rows.join('\n')}\n`;

/** The text of each file, by its path. */
export function tinyCorpus(): Record<string, string> {
  const random = new Random(1);
  const pick = <T>(items: readonly T[]) => items[random.below(items.length)];
  const times = <T>(count: number, make: () => T) => Array.from({ length: count }, make);

  const tagged = () => [
    ...pick(PATTERNS).map((item) => (item in WORDS ? [pick(WORDS[item]), item] : item.split('_'))),
    ['.', '.'],
  ];
  const sentence = () =>
    tagged()
      .map(([word]) => word)
      .join(' ')
      .replace(/ (?=[.,']|n't)/g, '')
      .replace(/^./, (letter) => letter.toUpperCase());
  const conllu = (count: number) =>
    lines(
      times(count, () =>
        lines(tagged().map(([word, tag], i) => [i + 1, word, '_', '_', tag, '_', '_', '_', '_', '_'].join('\t'))),
      ),
    );

  const misspelt = (word: string) => {
    const at = 1 + random.below(word.length - 2);
    const [head, first, second, tail] = [word.slice(0, at), word[at], word[at + 1], word.slice(at + 2)];
    const typed = head + pick([second + first, second, first + first + second, pick([...'aeiou']) + second]) + tail;
    return typed === word ? head + second + tail : typed;
  };
  /** Each marks one error in a sentence, or none if the sentence has no place for it. */
  const mistakes: ((text: string) => string)[] = [
    ...times(4, () => (text: string) => text.replace(/\b[a-z]{6,}/, (word) => `«${misspelt(word)}→${word}:nonword»`)),
    (text) => text.replace(/(?<= )(?:from|than|their|is|the)\b/, (word) => `«${WRONG_WORDS[word]}→${word}:realword»`),
    (text) => text.replace(/ (the) /, ' «$1 $1→$1:doubled» '),
    (text) => text.replace(/ (in|on|of) (the) /, ' «$1$2→$1 $2:runon» '),
    (text) => text.replace(/\b([a-z]{4})([a-z]{3,})/, '«$1 $2→$1$2:split»'),
    (text) => text.replace(/ to /, ' «→to :omitted»'),
    (text) => text.replace('well-known', '«well known→well-known:hyphen»'),
    (text) => text.replace('set up', '«setup→set up:compound»'),
  ];
  const errorRows = (count: number, fields: () => object) =>
    jsonLines(times(count, () => ({ ...row(pick(mistakes)(sentence())), ...fields() })));
  const proofread = (register: string, marker: string) =>
    jsonLines(
      PROJECTS.flatMap((source) =>
        times(20, () => ({
          ...row(marker + (random.below(4) === 0 ? pick(mistakes)(sentence()) : sentence())),
          source,
          register,
        })),
      ),
    );
  const pairs = (words: string[]) => lines(words.map((word) => `${misspelt(word)}\t${word}`));
  /** Each makes a slip of capitals or spacing, as hasty writers do. */
  const hastes: ((text: string) => string)[] = [
    (text) => text.toLowerCase(),
    (text) => text.replace(/^../, (letters) => letters.toUpperCase()),
    (text) => text.replace(/([,.]) /, '$1'),
    (text) => text.replace(/[,.]/, ' $&'),
  ];
  const paragraph = (path: string) => {
    if (path.startsWith('prose/edited-')) return sentence();
    if (!/forums|chat/.test(path)) return sentence().replace(/\b(?:horse|apple|sailor)\b/, pick(JARGON));
    const text = `${sentence()} ${sentence()}`;
    return random.below(8) === 0 ? pick(hastes)(text) : text;
  };

  const spelt = PATTERNS.flat().flatMap((item) => /^([a-z]+)_/.exec(item)?.[1] ?? []);
  const vocabulary = [
    ...new Set([...Object.values(WORDS).flat(), ...spelt, "don't", 'well', 'known', 'colour', 'neighbour']),
  ];
  return {
    'projects.tsv': lines(PROJECTS.map((name) => `train\t${name}\tMIT`)),
    'lexicon/scowl.tsv': lines([...vocabulary.map((word) => `${word}\tenglish-words\t10`), 'tine\tenglish-words\t70']),
    'lexicon/infl.txt': lines([
      ...NOUNS.map((noun) => `${noun} N: ${plural(noun)}`),
      ...VERBS.map((verb) => `${verb} V: ${stem(verb)}ed | ${stem(verb)}ing | ${plural(verb)}`),
      'have V: had | having | has',
    ]),
    'lexicon/part-of-speech.txt': lines([
      ...ADJECTIVES.map((word) => `${word}\tA`),
      ...ADVERBS.map((word) => `${word}\tv`),
    ]),
    'lexicon/varcon.txt': lines(['A: color / B C D: colour', 'A: neighbor / B C D: neighbour']),
    'lexicon/book-frequencies.tsv': lines(vocabulary.map((word) => `${word}\t${Math.round(1e6 / word.length ** 2)}`)),
    'lexicon/project-usage.tsv': lines([
      ...[...NOUNS, ...JARGON].map((word) => `${word}\t${3 + random.below(9)}\t${20 + random.below(90)}\t0`),
      ...VERBS.filter((verb) => verb.length > 5).map((verb) => `${misspelt(verb)}\t1\t1\t${1 + random.below(4)}`),
    ]),
    ...Object.fromEntries(PROSE_FILES.map((path) => [path, lines(times(PARAGRAPHS, () => paragraph(path)))])),
    'tagged/ewt-train.conllu': conllu(80),
    'tagged/ewt-dev.conllu': conllu(20),
    'tagged/gum.conllu': conllu(20),
    'tagged/pud.conllu': conllu(20),
    'tagged/masc.txt': lines(
      times(20, () =>
        tagged()
          .map((pair) => pair.join('_'))
          .join(' '),
      ),
    ),
    'errors/train/commits.jsonl': errorRows(120, () => ({ languageId: 'markdown', source: 'tiny/handbook' })),
    'errors/train/web.jsonl': errorRows(40, () => ({ source: 'tiny/web' })),
    'errors/train/projects.jsonl': errorRows(240, () => ({
      languageId: 'markdown',
      source: pick(PROJECTS),
      register: pick(['docs', 'comments']),
      sweep: random.below(4) === 0 || undefined,
    })),
    'errors/train/proofread-docs.jsonl': proofread('docs', ''),
    'errors/train/proofread-comments.jsonl': proofread('comments', '// '),
    'errors/pairs/wikipedia.tsv': pairs(WORDS.VBG),
    'errors/pairs/toefl.tsv': pairs(NOUNS.filter((noun) => noun.length > 5)),
  };
}
