import { textSection } from '../../engine/kernel';
import {
  type LexiconSections,
  buildGraph,
  categorySet,
  compareKeys,
  inShape,
  keyOf,
  rareClassOf,
  reversedKeys,
  shapeOf,
} from '../../engine/lexicon';
import { DIALECTS } from '../../engine/options';
import { FIRST_WORD_SYMBOL, SYMBOL_COUNT, Shape, WordFlag, toByteCost, toSignedByteCost } from '../../engine/tables';
import { listedPairs } from '../corpus/errorData';
import { type Stage, ruleLines } from '../stageContext';
import { markArticles } from './articles';
import { irregularForms } from './irregularForms';
import { trainLetterCosts } from './letterCosts';
import { listedCategories } from './listedCategories';
import { applyMorphology, parseMorphology } from './morphologyRules';
import { readParadigms } from './paradigms';
import { readProjectUsage } from './projectUsage';
import { readUsage } from './usage';
import { type Entry, chooseVocabulary } from './vocabulary';
import { readBookCounts, readListings, readVariants } from './wordLists';

/** A word that is in lower case less often than this, inside a sentence, is a name. */
const LOWER_CASE_SHARE = 0.05;
/** A spelling that unedited technical text uses this often is jargon, and no slip. */
const MIN_JARGON_USES = 8;
/** Every word is taken to have this many uses that say nothing of its field. */
const NEUTRAL_USES = 50;

function spellingOf({ key, listing, flags, usage: { shapes } }: Entry): string {
  if (key === 'i') return 'I';
  const [lower, capitalised, upper] = shapes;
  const lowerInUse = lower > (capitalised + upper) * LOWER_CASE_SHARE;
  if (listing) {
    const isWord = listing.lowerSize <= listing.capitalSize || (flags & WordFlag.Listed && lowerInUse);
    if (!isWord) return listing.spelling;
    if (key.length > 1 || lowerInUse) return listing.spelling.toLowerCase();
  }
  return inShape(
    key,
    lowerInUse || capitalised + upper === 0 ? Shape.Lower : upper > capitalised ? Shape.Upper : Shape.Capitalised,
  );
}

/** Regional spellings share the American one's symbol, so that context is the same in every dialect. */
function assignSymbols(entries: readonly Entry[], shapes: Uint8Array, variants: Map<string, string[]>): Uint16Array {
  const american = (key: string): string => variants.get(key)?.[DIALECTS.indexOf('US')] ?? key;
  const counts = new Map<string, number>();
  for (const { key, usage } of entries) counts.set(american(key), (counts.get(american(key)) ?? 0) + usage.count);
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, SYMBOL_COUNT - FIRST_WORD_SYMBOL);
  const symbols = new Map(commonest.map(([key], rank) => [key, FIRST_WORD_SYMBOL + rank]));
  return Uint16Array.from(
    entries,
    ({ key }, word) => symbols.get(american(key)) ?? rareClassOf(key, shapes[word] as Shape),
  );
}

function technicalities(entries: readonly Entry[]): Int8Array {
  const share =
    entries.reduce((sum, { usage }) => sum + usage.technicalCount, 0) /
    entries.reduce((sum, { usage }) => sum + usage.count, 0);
  return Int8Array.from(entries, ({ usage: { count, technicalCount } }) =>
    toSignedByteCost(
      Math.log((technicalCount / share + NEUTRAL_USES) / ((count - technicalCount) / (1 - share) + NEUTRAL_USES)),
    ),
  );
}

export const compileLexicon: Stage = (stage) => {
  const { corpus, model, report } = stage;
  const usages = readUsage(stage);
  const entries = chooseVocabulary({
    usages,
    listings: readListings(corpus),
    bookCounts: readBookCounts(corpus),
    misspellings: listedPairs(corpus),
    projectUsage: readProjectUsage(corpus),
  }).sort((a, b) => compareKeys(a.key, b.key));
  const keys = entries.map(({ key }) => key);
  const numbers = new Map(keys.map((key, word) => [key, word]));
  const variants = new Map(
    [...readVariants(corpus)].filter(([key, spellings]) => [key, ...spellings].every((form) => numbers.has(form))),
  );
  const unsuggested = new RegExp(
    `^(?:${ruleLines(stage.rules('unsuggested.txt')).flat().join('|')})(?:es|ed|er|ing)?(?:'?s)?$`,
  );
  for (const entry of entries)
    entry.flags |=
      (variants.has(entry.key) ? WordFlag.Regional : 0) | (unsuggested.test(entry.key) ? WordFlag.Unsuggested : 0);
  markArticles(entries);

  const spellings = entries.map(spellingOf);
  const shapes = Uint8Array.from(spellings, shapeOf);
  const paradigms = readParadigms(corpus);
  const categories = listedCategories(corpus, paradigms, keys);
  for (const [word, key] of keys.entries()) {
    if (shapes[word] !== Shape.Lower && !key.includes("'") && key !== 'i')
      categories.set(key, (categories.get(key) ?? 0) | categorySet('NNP'));
  }
  const regular = applyMorphology(parseMorphology(stage.rules('morphology.txt')), categories);
  const listed = entries.filter(({ flags }) => flags & (WordFlag.Listed | WordFlag.ListedCapitalised));
  const morphology = {
    rules: regular.rules,
    affixes: regular.affixes,
    particles: regular.particles,
    irregular: irregularForms(
      paradigms,
      regular,
      new Set(listed.filter(({ usage }) => usage.count > 0).map(({ key }) => key)),
    ),
  };

  const totalWeight = entries.reduce((sum, { weight }) => sum + weight, 0);
  const costs = entries.map(({ weight }) => Math.log(totalWeight / weight));
  const offeredCosts = costs.map((cost, word) => (entries[word].flags & WordFlag.Unsuggested ? Infinity : cost));
  const graph = buildGraph(keys, offeredCosts);
  // Words that the lexicon lacks are spelt more like the corpus's rare words than like its common ones.
  const coinages = [...usages].filter(
    ([key, usage]) =>
      usage.editedCount > (numbers.has(key) ? 0 : 1) ||
      usage.shapes[Shape.Capitalised] > 0 ||
      usage.technicalCount >= MIN_JARGON_USES,
  );
  model.write<LexiconSections>('lexicon', {
    graph: graph.cells,
    reversedGraph: buildGraph(reversedKeys(keys), offeredCosts).cells,
    symbols: assignSymbols(entries, shapes, variants),
    costs: Uint8Array.from(costs, toByteCost),
    flags: Uint8Array.from(entries, ({ flags }) => flags),
    categories: Uint32Array.from(keys, (key) => categories.get(key) || categorySet('NN')),
    shapes,
    capitalShares: Uint8Array.from(entries, ({ usage }, word) => {
      const [lower, capitalised, upper] = usage.shapes;
      return Math.round(
        (255 * (capitalised + upper + (shapes[word] === Shape.Lower ? 0.1 : 0.9))) / (lower + capitalised + upper + 1),
      );
    }),
    technicalities: technicalities(entries),
    spellings: textSection(
      JSON.stringify(
        Object.fromEntries(
          [...spellings.entries()].filter(
            ([word, spelling]) => spelling !== inShape(keyOf(spelling), shapes[word] as Shape),
          ),
        ),
      ),
    ),
    variants: Int32Array.from(
      keys.flatMap((key) => (variants.has(key) ? [key, ...(variants.get(key) ?? [])] : [])),
      (key) => numbers.get(key) ?? 0,
    ),
    morphology: textSection(JSON.stringify(morphology)),
    letterCosts: trainLetterCosts(coinages.map(([key]) => key)),
  });

  const saved = Math.round(100 * (1 - graph.transitions / graph.trieTransitions));
  report(`${entries.length} forms, ${listed.length} of them accepted outright`);
  report(`${graph.transitions} transitions against a trie's ${graph.trieTransitions}: ${saved}% saved`);
};
