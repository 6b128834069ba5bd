import {
  ANY_PART,
  COMPOUND_ROW,
  CompoundColumn,
  type CompoundSections,
  MAX_PARTS,
  NO_SLIP,
  partOf,
} from '../../engine/candidates';
import { type Lexicon, keyOf } from '../../engine/lexicon';
import { CONTENT_WORD_COST, Sym, toByteCost, toSignedByteCost } from '../../engine/tables';
import { tokenise } from '../../engine/tokens';
import { groupBy } from '../../text/groupBy';
import { type ErrorPair, pairsOf, proofreadRows, wordsIn } from '../corpus/errorData';
import { TermStream, readLexicon } from '../corpus/termStream';
import { type Event, RateModel } from '../errors/rateModel';
import { RATES } from '../errors/slipRates';
import { parseMorphology } from '../lexicon/morphologyRules';
import { indexPairs } from '../pairIndexBuilder';
import { type Stage, ruleLines } from '../stageContext';
import { type ClosedTally, Tallies, type Tally, type Uses } from './tallies';

/** Every count is taken to be this much greater, so that a lead of few uses is small. */
const SMOOTHING = 0.7;
/**
 * Hyphens are proposed only where edited text has so many uses, and so great a lead for them, before a noun or in all.
 * Below that, both forms are in good use.
 */
const WANTS_HYPHENS = { uses: 4, lead: 0.2 };
/** Two words are followed as a compound if they stand side by side so often. */
const MIN_OPEN_USES = 3;
/** A spelling is not proposed for one that edited text prefers by more than this lead. */
const MAX_TYPED_LEAD = 7;
/** The smoothing of the factors for the kind of slip, for how common the typed spelling is, and for the compound. */
const RATE_SMOOTHING = [0.1, 2, 3];
const COSTS = { min: 1, max: 9 };

const lead = ({ joined, open }: Tally, kind: Exclude<keyof Uses, 'add'>): number =>
  Math.log((joined[kind] + SMOOTHING) / (open[kind] + SMOOTHING));

function wantsHyphens(tally: Tally): boolean {
  // A number at the end is part of a name, which its owner spells as they like.
  if (tally.joined.all < WANTS_HYPHENS.uses || tally.symbols.at(-1) === Sym.Number) return false;
  // The words of software are seldom in edited text, and unedited text leaves out more hyphens than it adds.
  const leads = (['edited', 'editedBeforeNoun', 'unedited', 'uneditedBeforeNoun'] as const).map((kind) =>
    lead(tally, kind),
  );
  return Math.max(...leads) >= WANTS_HYPHENS.lead && Math.max(leads[0], leads[1]) > -WANTS_HYPHENS.lead;
}

/** A compound that wants no hyphens is kept only to overrule its pattern, which takes more than a few uses. */
const isTelling = (tally: Tally): boolean =>
  wantsHyphens(tally) || (tally.symbols.length === 2 && tally.open.editedBeforeNoun >= WANTS_HYPHENS.uses);

/** A slip in one compound: the one spelling typed for the other. */
interface Slip extends Event {
  readonly tally: Tally;
  readonly column: CompoundColumn;
}

class SlipList {
  readonly slips: Slip[] = [];
  private readonly byName = new Map<string, Slip>();

  /** `scale` is the size of the proofread text over that of the unedited. */
  constructor(private readonly scale: number) {}

  add(kind: string, name: string, tally: Tally, column: CompoundColumn): void {
    const isOpening = column === CompoundColumn.OpeningCost;
    const typedLead = lead(tally, 'unedited') * (isOpening ? -1 : 1);
    const factors = [kind, `${kind} ${Math.max(-4, Math.min(2, Math.round(typedLead / 1.5)))}`, name];
    const exposure = this.scale * ((isOpening ? tally.joined : tally.open).unedited + SMOOTHING);
    const slip = { tally, column, factors, exposure, count: 0 };
    this.slips.push(slip);
    this.byName.set(name, slip);
  }

  /** Counts a real error under the first of its names that is a slip's. False if none is. */
  count(...names: string[]): boolean {
    const slip = names.map((name) => this.byName.get(name)).find(Boolean);
    if (slip) slip.count++;
    return slip !== undefined;
  }
}

/** The names of the slips that a real error may be. */
function namesOf(lexicon: Lexicon, { typed, meant }: ErrorPair): string[] {
  if (!meant.includes('-')) return [`${keyOf(typed)}>${keyOf(meant)}`];
  const parts = tokenise(lexicon, typed).map((token) => partOf(lexicon, token));
  return [parts, ...(parts.length === 2 ? [0, 1].map((side) => parts.with(side, ANY_PART)) : [])].map(String);
}

function listSlips(
  lexicon: Lexicon,
  hyphenated: readonly Tally[],
  closed: readonly ClosedTally[],
  particles: readonly string[],
  list: SlipList,
): void {
  for (const tally of hyphenated.filter(wantsHyphens))
    list.add(
      tally.symbols.includes(ANY_PART) ? 'pattern' : 'hyphen',
      String(tally.symbols),
      tally,
      CompoundColumn.OpeningCost,
    );
  for (const { word, cut, tally } of closed) {
    const key = lexicon.graph.keyOf(word);
    const open = `${key.slice(0, cut)} ${key.slice(cut)}`;
    const kind = particles.includes(key.slice(cut)) ? 'phrasal' : 'plain';
    if (lexicon.isOffered(word) && lead(tally, 'edited') > -MAX_TYPED_LEAD)
      list.add(`opened ${kind}`, `${open}>${key}`, tally, CompoundColumn.OpeningCost);
    if (lead(tally, 'edited') < MAX_TYPED_LEAD)
      list.add(`closed ${kind}`, `${key}>${open}`, tally, CompoundColumn.JoiningCost);
  }
}

/** Counts how the corpus spells its compounds, and learns from proofread text how often each is spelt wrongly. */
export const compileCompounds: Stage = (stage) => {
  const lexicon = readLexicon(stage);
  const tallies = new Tallies(lexicon, new TermStream(stage, lexicon));
  const closed = [...groupBy(tallies.closed, ({ word }) => word).values()]
    .map((cuts) => cuts.reduce((best, cut) => (cut.tally.open.all > best.tally.open.all ? cut : best)))
    .filter(({ tally }) => tally.open.all >= MIN_OPEN_USES && tally.joined.all > 0);
  const { rows: hyphenated, index } = indexPairs(tallies.hyphenated.filter(isTelling));

  const proofread = proofreadRows(stage.corpus);
  const list = new SlipList(wordsIn(proofread) / (tallies.uneditedTerms + 1));
  const { particles } = parseMorphology(stage.rules('morphology.txt'));
  listSlips(lexicon, hyphenated, closed, particles, list);
  const errors = pairsOf(proofread, 'compound', 'hyphen');
  const unknown = errors.filter((error) => !list.count(...namesOf(lexicon, error)));
  const rates = new RateModel(list.slips, RATE_SMOOTHING);
  rates.fit();
  const named = (wanted: string): Set<Tally> => {
    const keys = ruleLines(stage.rules('compounds.txt')).flatMap(([kind, ...rest]) => (kind === wanted ? rest : []));
    return new Set(closed.filter(({ word }) => keys.includes(lexicon.graph.keyOf(word))).map(({ tally }) => tally));
  };
  const [wellKnown, either] = [named('confused'), named('either')];
  // A word that is accepted outright, and made of two with meanings of their own, is right as one wherever it stands.
  const settled = new Set(
    closed
      .filter(({ word, cut, tally }) => {
        const key = lexicon.graph.keyOf(word);
        const isContent = (part: string): boolean =>
          lexicon.cost(lexicon.graph.wordAt(part)) > CONTENT_WORD_COST && !particles.includes(part);
        return (
          !wellKnown.has(tally) && lexicon.isOffered(word) && isContent(key.slice(0, cut)) && isContent(key.slice(cut))
        );
      })
      .map(({ tally }) => tally),
  );
  const slipsOf = groupBy(
    list.slips.filter(
      ({ tally, column }) => !either.has(tally) && !(column === CompoundColumn.JoiningCost && settled.has(tally)),
    ),
    ({ tally }) => tally,
  );

  const bytesOf = (tally: Tally): number[] => {
    const row = new Array<number>(COMPOUND_ROW).fill(NO_SLIP);
    row[CompoundColumn.Uses] = toSignedByteCost(Math.log1p(tally.joined.all + tally.open.all));
    row[CompoundColumn.EditedLead] = toSignedByteCost(lead(tally, 'edited'));
    row[CompoundColumn.UneditedLead] = toSignedByteCost(lead(tally, 'unedited'));
    row[CompoundColumn.EditedLeadBeforeNoun] = toSignedByteCost(lead(tally, 'editedBeforeNoun'));
    row[CompoundColumn.UneditedLeadBeforeNoun] = toSignedByteCost(lead(tally, 'uneditedBeforeNoun'));
    const most = wellKnown.has(tally) ? -Math.log(RATES.wellKnownCompound) : COSTS.max;
    for (const { column, factors } of slipsOf.get(tally) ?? [])
      row[column] = toByteCost(Math.max(COSTS.min, Math.min(most, rates.cost(factors))));
    return row;
  };
  stage.report(`${hyphenated.length} with hyphens and ${closed.length} closed, with ${list.slips.length} slips`);
  stage.report(`those cover ${errors.length - unknown.length} of ${errors.length} real errors`);
  stage.model.write<CompoundSections>('compounds', {
    ...index,
    rests: Uint16Array.from(
      hyphenated.flatMap(({ symbols }) =>
        Array.from({ length: MAX_PARTS - 2 }, (_, i) => symbols.at(2 + i) ?? Sym.Nothing),
      ),
    ),
    hyphenated: Uint8Array.from(hyphenated.flatMap(bytesOf)),
    closedWords: Int32Array.from(closed, ({ word }) => word),
    cuts: Uint8Array.from(closed, ({ cut }) => cut),
    closed: Uint8Array.from(closed.flatMap(({ tally }) => bytesOf(tally))),
  });
};
