import { type Lexicon, categorySet, isCategory } from '../../engine/lexicon';
import { FIRST_WORD_SYMBOL, NO_WORD, Relation, WordFlag } from '../../engine/tables';
import { type Paradigm, readParadigms } from '../lexicon/paradigms';
import { type StageContext, ruleLines } from '../stageContext';
import { RATES } from './slipRates';

/** A pair as typed, with the word that was meant on one side, and how often the corpus has the right text. */
export interface Row {
  readonly symbols: readonly number[];
  readonly before?: number;
  readonly side: number;
  readonly word: number;
  readonly relation: Relation;
  readonly uses: number;
  /** Its cost, unless that is to be learnt from real errors. */
  readonly cost?: number;
}

const DESCRIPTIVE = categorySet('JJ', 'JJR', 'JJS', 'RB');

/** The word, if it is accepted outright and has a symbol of its own. */
function listed(lexicon: Lexicon, key: string): number[] {
  const word = lexicon.graph.wordAt(key);
  const isListed = word !== NO_WORD && lexicon.has(word, WordFlag.Listed | WordFlag.ListedCapitalised);
  return isListed && lexicon.symbol(word) >= FIRST_WORD_SYMBOL ? [word] : [];
}

function* extraRows(lexicon: Lexicon, uses: Int32Array, [extra, place, ...neighbours]: string[]): Generator<Row> {
  const named = (name: string): number[] =>
    isCategory(name)
      ? [...new Array(lexicon.size).keys()]
          .filter((word) => lexicon.categories(word) & categorySet(name) && !(lexicon.categories(word) & ~DESCRIPTIVE))
          .flatMap((word) => listed(lexicon, lexicon.graph.keyOf(word)))
      : listed(lexicon, name);
  const side = Number(place === 'after');
  for (const word of listed(lexicon, extra)) {
    for (const neighbour of new Set(neighbours.flatMap(named).map((each) => lexicon.symbol(each)))) {
      const symbols = [neighbour, neighbour].with(side, lexicon.symbol(word));
      yield { symbols, side, word, relation: Relation.Redundant, uses: uses[neighbour] };
    }
  }
}

function* formRows(
  lexicon: Lexicon,
  verbs: readonly Paradigm[],
  [typed, , meant, , ...contexts]: string[],
): Generator<Row> {
  const formsOf = ({ root, inflections }: Paradigm, category: string): number[] =>
    (category === 'VB'
      ? [root]
      : inflections.filter(({ categories }) => categories.some((own) => own === category)).map(({ form }) => form)
    ).flatMap((form) => listed(lexicon, form));
  const keyed = contexts.map((context) =>
    context.split('+').map((key) =>
      listed(lexicon, key)
        .map((word) => lexicon.symbol(word))
        .at(0),
    ),
  );
  for (const verb of verbs) {
    const right = formsOf(verb, meant);
    for (const wrong of right.length > 0 ? formsOf(verb, typed).filter((form) => !right.includes(form)) : []) {
      for (const context of keyed.filter((symbols) => !symbols.includes(undefined)) as number[][]) {
        const symbols = [context[context.length - 1], lexicon.symbol(wrong)];
        const cost = -Math.log(RATES.governedForm);
        yield { symbols, before: context.at(-2), side: 1, word: right[0], relation: Relation.Governed, uses: 0, cost };
      }
    }
  }
}

/** The rows of `server/rules/contexts.txt`. `uses` has each symbol's in the corpus. */
export function rowsOfRules({ rules, corpus }: StageContext, lexicon: Lexicon, uses: Int32Array): Row[] {
  const verbs = readParadigms(corpus).filter(({ part }) => part === 'V');
  return ruleLines(rules('contexts.txt')).flatMap(([kind, ...fields]) => {
    if (kind === 'extra') return [...extraRows(lexicon, uses, fields)];
    if (kind === 'form') return [...formRows(lexicon, verbs, fields)];
    throw new Error(`contexts.txt has a line of an unknown kind: ${kind}`);
  });
}
