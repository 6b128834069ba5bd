import { textSection } from '../../../engine/kernel';
import type { Category, Lexicon } from '../../../engine/lexicon';
import {
  type AgreementSections,
  type AutomatonSections,
  FEATURE_VALUES,
  FIRST_FORM,
  type ParadigmSections,
  valueSet,
} from '../../../engine/scoring';
import { FIRST_WORD_SYMBOL, NO_WORD, SYMBOL_COUNT } from '../../../engine/tables';
import { readLexicon } from '../../corpus/termStream';
import { type Paradigm, readParadigms } from '../../lexicon/paradigms';
import type { Stage } from '../../stageContext';
import { steps } from '../grammarRules';
import { Tagset } from '../tagset';
import { AgreementAutomaton, numbered } from './agreementAutomaton';
import { type AgreementRules, type Forms, type WordList, readAgreementRules } from './agreementRules';

const ROOT_VALUES: Record<string, number | undefined> = { N: valueSet('sg'), V: valueSet('pl', 'first', 'base') };
const CATEGORY_VALUES: Partial<Record<Category, number>> = {
  NNS: valueSet('pl'),
  VBZ: valueSet('sg', 'tensed'),
  VBD: valueSet('tensed'),
  VBN: valueSet('en'),
  VBG: valueSet('ing'),
};

const hasSymbol = (lexicon: Lexicon, word: number): boolean =>
  word !== NO_WORD && lexicon.symbol(word) >= FIRST_WORD_SYMBOL;

/** The first of the items with each number, where the numbers are those of `numbered`. */
const firstOfEach = <T>(items: readonly T[], numbers: readonly number[]): T[] => {
  let count = 0;
  return items.filter((_, i) => numbers[i] === count && ++count > 0);
};

function bytes(numbers: readonly number[], what: string): Uint8Array {
  if (numbers.some((number) => number > 255)) throw new Error(`agreement.txt: the rules need more than 255 ${what}`);
  return Uint8Array.from(numbers);
}

/** A terminal is a tag together with the word lists that hold a word with that tag. */
function alphabet(
  lists: readonly WordList[],
  tags: readonly string[],
  lexicon: Lexicon,
): Pick<AutomatonSections, 'wordRows' | 'terminals'> & { names: string[][] } {
  const words = [...new Set(lists.flatMap((list) => list.words))];
  const rows = ['', ...words].map((word) => {
    const own = lists.filter((list) => list.words.includes(word));
    return tags.map((tag) => [tag, ...own.filter((list) => list.tags.includes(tag)).map(({ name }) => name)]);
  });
  const rowNumbers = numbered(rows.map((row) => row.join('|')));
  const wordRows = new Array<number>(SYMBOL_COUNT).fill(0);
  words.forEach((spelling, i) => {
    const word = lexicon.graph.wordAt(spelling);
    if (hasSymbol(lexicon, word)) wordRows[lexicon.symbol(word)] = rowNumbers[i + 1];
  });
  const cells = firstOfEach(rows, rowNumbers).flat();
  const terminals = numbered(cells.map((cell) => cell.join()));
  return {
    wordRows: bytes(wordRows, 'kinds of word'),
    terminals: bytes(terminals, 'terminals'),
    names: firstOfEach(cells, terminals),
  };
}

export function compileAutomaton(
  { phrases, rules, lists, barriers }: AgreementRules,
  tags: readonly string[],
  lexicon: Lexicon,
): AutomatonSections {
  const { names, ...byWord } = alphabet(lists, tags, lexicon);
  const corners = new Map(
    Array.from(phrases.keys(), (name) => [name, steps(phrases, [name]).flatMap(({ corner }) => corner ?? [])]),
  );
  const cornersOf = (name: string): string[] => corners.get(name) ?? [name];
  const matches = (terminal: string[], name: string): boolean => cornersOf(name).some((own) => terminal.includes(own));
  const targets = [...new Set(rules.map(({ target }) => target))];
  const valuesOf = (target: string, terminal: string[]): number =>
    valueSet(...FEATURE_VALUES.filter((value) => matches(terminal, `${target}[${value}]`)));

  const automaton = new AgreementAutomaton(phrases, names);
  const starts = targets.flatMap((target) =>
    names.map((terminal) =>
      automaton.start(
        valuesOf(target, terminal) === 0
          ? []
          : rules.filter(
              (rule) => rule.target === target && (!rule.restriction || matches(terminal, rule.restriction)),
            ),
      ),
    ),
  );
  const merged = automaton.minimise();
  const { states, claims } = automaton;
  const columns = numbered(names.map((_, terminal) => states.map(({ moves }) => moves[terminal]).join()));
  const rows = numbered(states.map(({ moves }) => moves.join()));
  return {
    ...byWord,
    rows: Uint16Array.from(rows),
    columns: Uint8Array.from(columns),
    moves: Uint16Array.from(firstOfEach(states, rows).flatMap(({ moves }) => firstOfEach(moves, columns))),
    stateValues: Uint16Array.from(states, ({ values }) => values),
    stateClaims: bytes(
      states.map(({ claim }) => claim),
      'reasons',
    ),
    controlled: Int32Array.from(states, ({ controlled }) => controlled),
    claims: textSection(JSON.stringify(claims)),
    targetSets: Uint8Array.from(names, (terminal) =>
      targets.reduce((set, target, i) => (valuesOf(target, terminal) ? set | (1 << i) : set), 0),
    ),
    targetValues: Uint8Array.from(targets.flatMap((target) => names.map((terminal) => valuesOf(target, terminal)))),
    firstStates: Uint16Array.from(starts, (state) => merged[state]),
    barriers: Uint8Array.from(
      targets.flatMap((target) => tags.map((tag) => Number(barriers.get(target)?.includes(tag) ?? 0))),
    ),
    usualTags: Uint8Array.from(
      targets.flatMap((target) =>
        FEATURE_VALUES.map((value) => Math.max(0, tags.indexOf(cornersOf(`${target}[${value}]`)[0]))),
      ),
    ),
  };
}

function formsOf({ root, part, inflections }: Paradigm): Forms {
  const rootValues = ROOT_VALUES[part];
  if (rootValues === undefined) return [];
  return [
    [root, rootValues],
    ...inflections.map(({ form, categories }): Forms[number] => [
      form,
      categories.reduce((values, category) => values | (CATEGORY_VALUES[category] ?? 0), 0),
    ]),
  ];
}

/** Only forms that may be offered are kept, and of those only the ones common enough to have a symbol. */
function compileParadigms(paradigms: readonly Forms[], lexicon: Lexicon): ParadigmSections {
  const cells: [word: number, values: number][] = [];
  for (const paradigm of paradigms) {
    const forms = paradigm
      .map(([form, values]): [number, number] => [lexicon.graph.wordAt(form), values])
      .filter(([word]) => hasSymbol(lexicon, word) && lexicon.isOffered(word));
    if (forms.length < 2) continue;
    forms[0][1] |= FIRST_FORM;
    cells.push(...forms);
  }
  return {
    formWords: Int32Array.from(cells, ([word]) => word),
    formValues: Uint8Array.from(cells, ([, values]) => values),
  };
}

/** Compiles `agreement.txt`, and the inflections that mend a clash. Nothing is learnt. */
export const compileAgreement: Stage = (stage) => {
  const lexicon = readLexicon(stage);
  const tagset = new Tagset(stage.rules('tags.txt'), lexicon);
  const tags = tagset.names;
  const rules = readAgreementRules(stage.rules('agreement.txt'), tags);
  const automaton = compileAutomaton(rules, tags, lexicon);
  // The word lists know "a" and "he" as nouns too, with the plurals "as" and "hes".
  const listed = readParadigms(stage.corpus).filter(({ root, part }) => {
    const word = lexicon.graph.wordAt(root);
    return word !== NO_WORD && !(part === 'N' && tagset.isFixed(lexicon.symbol(word)));
  });
  const paradigms = compileParadigms([...rules.paradigms, ...listed.map(formsOf)], lexicon);
  stage.report(`${automaton.rows.length} states, ${paradigms.formWords.length} forms`);
  stage.model.write<AgreementSections>('agreement', { ...automaton, ...paradigms });
};
