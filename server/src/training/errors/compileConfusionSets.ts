import { Corrector, MISTYPING_COST } from '../../engine/candidates';
import type { ReminderSections } from '../../engine/findings';
import { Kernel, sectionText, textSection } from '../../engine/kernel';
import { type Lexicon, type LexiconSections, type MorphologyData, keyOf } from '../../engine/lexicon';
import {
  type ConfusionSections,
  type ErrorRuleSections,
  ErrorRules,
  NO_WORD,
  Relation,
  WELL_KNOWN,
  WordFlag,
  packEntry,
  toByteCost,
} from '../../engine/tables';
import {
  type ErrorPair,
  REAL_WORD_ERROR_RATE,
  everydayRows,
  pairsOf,
  proofreadRows,
  trainingRows,
} from '../corpus/errorData';
import { readLexicon } from '../corpus/termStream';
import type { Stage } from '../stageContext';
import { type Confusable, ConfusableFinder } from './confusables';
import { FORM_FAMILY, readFamilies, readWellKnown } from './families';
import { type Event, RateModel } from './rateModel';
import { RATES } from './slipRates';
import { strayApostropheCost, wellKnownCosts } from './wellKnownCosts';

/**
 * The smoothing of the factors for the relation, the exact change, the ratio of frequencies, and the typed word's own
 * frequency.
 */
const SMOOTHING = [0.01, 1, 3, 3];
/** Letter costs are learnt on non-words, and foretell real-word errors less sharply. */
const LETTER_COST_WEIGHT = 0.75;
/**
 * A pair's own count is discounted by this, as a single sighting says little, and weighed against this many expected
 * sightings.
 */
const PAIR = { discount: 0.8, smoothing: 0.5 };
/** A candidate is kept if, without context, it is at most this much costlier than the typed word. */
const MAX_EXTRA_COST = 13;
/** A slip lands on a word this rare as easily as on a non-word. */
const RARE_WORD_COST = 14;
const MIN_COST = 2;
const MAX_SET_SIZE = 20;
const MIN_OMISSIONS = 6;
const MIN_EXTRAS = 3;
/** A word joins a confusion set, however unlike the two are, if real errors show the swap this often. */
const MIN_SWAPS = 2;

interface Entry {
  readonly confusable: Pick<Confusable, 'word' | 'relation'>;
  readonly cost: number;
  /** How much costlier than the typed word it is with no context. */
  readonly odds: number;
  readonly isWellKnown?: boolean;
}

interface Slip extends Event {
  readonly typed: number;
  readonly confusable: Confusable;
  /** The cost of the meant word with no context. */
  readonly prior: number;
}

/** By typed word and meant word. The number after the lexicon's last stands for no typed word. */
function countPairs(lexicon: Lexicon, pairs: ErrorPair[]): Map<number, Map<number, number>> {
  const counts = new Map<number, Map<number, number>>();
  for (const pair of pairs) {
    const typed = pair.typed === '' ? lexicon.size : lexicon.graph.wordAt(keyOf(pair.typed));
    const meant = lexicon.graph.wordAt(keyOf(pair.meant.trim()));
    if (typed === NO_WORD || meant === NO_WORD || meant === typed) continue;
    const row = counts.get(typed) ?? new Map<number, number>();
    counts.set(typed, row.set(meant, (row.get(meant) ?? 0) + 1));
  }
  return counts;
}

export const compileConfusionSets: Stage = (stage) => {
  const { model } = stage;
  const lexicon = readLexicon(stage);
  const corrector = new Corrector(new Kernel(), new ErrorRules(model.read<ErrorRuleSections>('errorRules')), lexicon);
  const finder = new ConfusableFinder(
    lexicon,
    corrector,
    JSON.parse(sectionText(model.read<LexiconSections>('lexicon').morphology)) as MorphologyData,
  );
  const rows = [...trainingRows(stage.corpus), ...proofreadRows(stage.corpus)];
  const wordsTyped = pairsOf(rows, 'realword').length / REAL_WORD_ERROR_RATE;
  const counts = countPairs(lexicon, pairsOf(rows, 'realword', 'nonword', 'omitted'));
  const families = readFamilies(stage, lexicon);
  const everyday = pairsOf(everydayRows(stage.corpus), 'realword', 'nonword');
  const everydayWords = pairsOf(everydayRows(stage.corpus), 'realword').length / REAL_WORD_ERROR_RATE;
  const wellKnownCost = wellKnownCosts(lexicon, families, everyday, everydayWords);
  const apostropheCost = strayApostropheCost(lexicon, everyday, everydayWords);
  stage.report(`a stray apostrophe costs ${apostropheCost.toFixed(1)}`);

  const slips: Slip[] = [];
  for (let typed = 0; typed < lexicon.size; typed++) {
    if (!lexicon.has(typed, WordFlag.Listed | WordFlag.ListedCapitalised)) continue;
    const confusables = finder.confusablesOf(typed);
    const addConfused = (word: number, change: string, relation = Relation.Confused): void => {
      if (lexicon.inDialect(word, 'US') === lexicon.inDialect(typed, 'US')) return;
      const place = confusables.findIndex((confusable) => confusable.word === word);
      if (place < 0) confusables.push({ word, relation, change });
      // Two forms of a word are mixed up as forms, however like their letters are.
      else if (relation === Relation.OtherEnding && confusables[place].relation === Relation.Letters)
        confusables[place] = { word, relation, change };
    };
    for (const { name, words } of families.get(typed) ?? [])
      for (const word of words) addConfused(word, name, FORM_FAMILY.test(name) ? Relation.OtherEnding : undefined);
    for (const [word, count] of counts.get(typed) ?? []) if (count >= MIN_SWAPS) addConfused(word, 'seen');
    for (const confusable of confusables) {
      const prior = lexicon.cost(confusable.word);
      const bySlip = confusable.relation === Relation.Letters;
      const factors = [
        `relation ${confusable.relation}`,
        `change ${confusable.change}`,
        `ratio ${bySlip} ${Math.max(-4, Math.min(2, Math.round((prior - lexicon.cost(typed)) / 2)))}`,
        `frequency ${bySlip} ${Math.min(6, Math.round(prior / 2))} ${lexicon.has(typed, WordFlag.Listed)}`,
      ];
      const exposure = wordsTyped * Math.exp(-prior - (bySlip ? LETTER_COST_WEIGHT * (confusable.letterCost ?? 0) : 0));
      slips.push({
        typed,
        confusable,
        prior,
        factors,
        exposure,
        count: counts.get(typed)?.get(confusable.word) ?? 0,
      });
    }
  }
  // A few famous pairs hold many of the errors, and must not set the rate of all the others.
  const rates = new RateModel(
    slips.map((slip) => ({ ...slip, count: Math.min(slip.count, 1 + Math.log1p(slip.count)) })),
    SMOOTHING,
  );
  rates.fit();

  const rowsByWord = Array.from({ length: lexicon.size + 1 }, (): Entry[] => []);
  for (const { typed, confusable, prior, factors, exposure, count } of slips) {
    const expected = exposure * Math.exp(-rates.cost(factors));
    const sightings = (expected * (Math.max(0, count - PAIR.discount) + PAIR.smoothing)) / (expected + PAIR.smoothing);
    const own = count > 1 ? Math.max(sightings, (count - PAIR.discount) / 2) : Math.max(sightings, count * expected);
    const byLetters =
      lexicon.cost(typed) > RARE_WORD_COST ? MISTYPING_COST + (confusable.letterCost ?? Infinity) : Infinity;
    const byRule = confusable.relation === Relation.Regularised ? -Math.log(RATES.regularised) : Infinity;
    const byFamily = wellKnownCost(typed, confusable.word);
    const known = byFamily ?? (confusable.change === "s>'s" ? apostropheCost : undefined);
    const cost = Math.max(MIN_COST, Math.min(byLetters, byRule, known ?? Infinity, Math.log(wordsTyped / own) - prior));
    const odds = cost + prior - lexicon.cost(typed);
    if (odds <= MAX_EXTRA_COST) rowsByWord[typed].push({ confusable, cost, odds, isWellKnown: known !== undefined });
  }
  for (const [word, count] of counts.get(lexicon.size) ?? []) {
    if (count < MIN_OMISSIONS) continue;
    const odds = Math.log(wordsTyped / count);
    rowsByWord[lexicon.size].push({
      confusable: { word, relation: Relation.Confused },
      cost: odds - lexicon.cost(word),
      odds,
    });
  }
  const extras = pairsOf(rows, 'extra').map(({ typed }) => lexicon.graph.wordAt(keyOf(typed.trim())));
  for (const word of new Set(extras)) {
    const count = extras.filter((other) => other === word).length;
    if (word === NO_WORD || count < MIN_EXTRAS) continue;
    const cost = Math.log(wordsTyped / count);
    rowsByWord[word].push({ confusable: { word, relation: Relation.Extra }, cost, odds: -Infinity });
  }

  const starts = [0];
  const entries: number[] = [];
  for (const [typed, row] of rowsByWord.entries()) {
    const kept = row
      .sort((a, b) => a.odds - b.odds)
      .slice(0, typed === lexicon.size ? undefined : MAX_SET_SIZE)
      .sort((a, b) => a.cost - b.cost);
    for (const { confusable, cost, isWellKnown } of kept)
      entries.push(packEntry(confusable.word, confusable.relation, toByteCost(cost)) | (isWellKnown ? WELL_KNOWN : 0));
    starts.push(entries.length);
  }
  stage.report(`${entries.length} entries`);
  model.write<ConfusionSections & ReminderSections>('confusionSets', {
    starts: Int32Array.from(starts),
    entries: Int32Array.from(entries),
    reminders: textSection(
      JSON.stringify(
        Object.fromEntries(
          readWellKnown(stage)
            .flat()
            .filter(([, reminder]) => reminder),
        ),
      ),
    ),
  });
};
