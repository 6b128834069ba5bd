/**
 * Finds words that fail to agree in number, person or verb form, by unification as in CLARE (Carter 1992).
 *
 * The rules in `server/rules/agreement.txt` link a word to the word that controls it, and give the two a feature
 * variable. They are compiled into an automaton, which is run leftwards from each noun and verb over the tags that the
 * words may have. A clash is a reading on which the values do not unify.
 *
 * In CLARE such a reading just fails. Here it is scored by its tags, as if it were mended, and its strength is its
 * margin over the best reading without a clash. So "the file name" is no clash, and "the user choose" is one.
 */
import { type Mending, type MendingFinder, offeredCost } from '../../../candidates';
import { type Lexicon, inShape } from '../../../lexicon';
import { NO_WORD, Shape } from '../../../tables';
import type { Term } from '../../../tokens';
import type { Context } from '../../context';
import type { TagLexiconSections } from '../tagLexicon';
import type { TaggerSections } from '../tagger';
import { CLASH_KINDS, type ClashKind, type Feature, featureOf, valueSet } from './features';
import { type ParadigmSections, inflections } from './paradigms';
import { TagLattice } from './tagLattice';
import { type AutomatonSections, MAX_RIGHT, Unifier } from './unifier';

export interface AgreementSections extends AutomatonSections, ParadigmSections {}

export interface Clash {
  /** The indices of the two terms. The controller is on the left, and the reason speaks of it. */
  readonly controller: number;
  readonly controlled: number;
  readonly kind: ClashKind;
  readonly feature: Feature;
  /** The cost of the best analysis without a clash, less that of this one. */
  readonly strength: number;
  /** For the writer: “These” is plural. */
  readonly reason: string;
  /** The feature values that the controller asks for, and those that the controlled word has. */
  readonly wanted: number;
  readonly found: number;
}

/**
 * The strength of the clashes of each kind that involve the focus, then of those to its right that do not, then how
 * many agreements involve it.
 */
export const AGREEMENT_FEATURES = [...CLASH_KINDS.map((kind) => `${kind}Clash`), 'nearbyClash', 'agreements'];
const NEARBY_CLASH = CLASH_KINDS.length;
const AGREEMENTS = NEARBY_CLASH + 1;

/** A weaker clash is not reported. */
const MIN_STRENGTH = 0.5;
/** How far to its right a word's verdict may depend on the text. */
const MAX_LAG = 8;

export class Agreement implements MendingFinder {
  private readonly lattice: TagLattice;
  private readonly unifier: Unifier;

  constructor(
    private readonly sections: AgreementSections,
    tags: TagLexiconSections & TaggerSections,
    private readonly lexicon: Lexicon,
  ) {
    this.lattice = new TagLattice(tags, lexicon);
    this.unifier = new Unifier(sections, this.lattice);
  }

  /**
   * The clashes of a sentence, or of a window on one, from left to right.
   * Each depends only on the terms from 17 left to 4 right of its controlled word.
   */
  clashesIn(terms: readonly Term[], onVouched?: (index: number) => void): Clash[] {
    const clashes: Clash[] = [];
    this.analyse(terms, 0, (controlled) => {
      if (this.unifier.margin >= MIN_STRENGTH) clashes.push(this.lastClash(terms, controlled));
      else if (this.unifier.agrees && this.unifier.agreement.isVouched) onVouched?.(controlled);
    });
    return clashes;
  }

  mendingsIn(terms: readonly Term[], onVouched?: (index: number) => void): Mending[] {
    return this.clashesIn(terms, onVouched).flatMap((clash) => this.mendings(clash, terms));
  }

  /** A controller is mended only if all that the clash depends on lies within 8 terms to its right. */
  mendings(
    { controller, controlled, feature, wanted, found, strength, reason }: Clash,
    terms: readonly Term[],
  ): Mending[] {
    const distance = controlled - controller;
    const formsAt = (index: number, from: number, to: number): Mending[] => {
      const otherCost = offeredCost(this.lexicon, terms[controller + controlled - index]);
      return inflections(this.sections, terms[index].word, from, to).map((word) => ({
        index,
        word,
        strength,
        distance,
        otherCost,
        reason,
      }));
    };
    const blamesBoth = feature === 'number' && controlled + MAX_RIGHT <= controller + MAX_LAG;
    return [...formsAt(controlled, found, wanted), ...(blamesBoth ? formsAt(controller, wanted, found) : [])];
  }

  /** The word's forms in the other number, as "are" is of "is". */
  otherNumber(word: number): number[] {
    const [singular, plural] = [valueSet('sg'), valueSet('pl')];
    return [
      ...inflections(this.sections, word, singular, plural),
      ...inflections(this.sections, word, plural, singular),
    ];
  }

  /** For each of `context.readings`, its `AGREEMENT_FEATURES`. */
  measures({ remembered, before, readings, after }: Context): Float32Array[] {
    const { unifier, lattice } = this;
    const start = remembered.length + before.length;
    return readings.map((reading) => {
      const features = new Float32Array(AGREEMENT_FEATURES.length);
      const inFocus = (index: number): boolean => index >= start && index < start + reading.length;
      this.analyse(remembered.concat(before, reading, after), start, (controlled) => {
        const { margin, clash, agreement } = unifier;
        if (margin >= MIN_STRENGTH) {
          const involved = inFocus(controlled) || inFocus(lattice.sources[clash.controller]);
          features[involved ? CLASH_KINDS.indexOf(unifier.claims[clash.claim - 1].kind) : NEARBY_CLASH] += margin;
        } else if (unifier.agrees && (inFocus(controlled) || inFocus(lattice.sources[agreement.controller])))
          features[AGREEMENTS]++;
      });
      return features;
    });
  }

  /**
   * Calls `visit` with the index of each term from `start` on that a rule reaches, while the unifier holds its
   * analysis.
   */
  private analyse(terms: readonly Term[], start: number, visit: (index: number) => void): void {
    const { lattice, unifier } = this;
    lattice.read(terms);
    for (let word = 1; word < lattice.length; word++) {
      const index = lattice.sources[word];
      if (index < start) continue;
      for (let targets = unifier.targetsOf(word), target = 0; targets !== 0; targets >>= 1, target++)
        if (targets & 1 && unifier.analyse(word, target)) visit(index);
    }
  }

  private lastClash(terms: readonly Term[], controlled: number): Clash {
    const { clash, claims, margin } = this.unifier;
    const { wanted, found } = clash;
    const { kind, reason } = claims[clash.claim - 1];
    const controller = this.lattice.sources[clash.controller];
    return {
      controller,
      controlled,
      kind,
      feature: featureOf(wanted, found),
      strength: margin,
      reason: `${this.mention(terms[controller], kind)} ${reason}`,
      wanted,
      found,
    };
  }

  /** A term that the lexicon lacks has no spelling here, so it is called by its part. */
  private mention({ word, shape }: Term, kind: ClashKind): string {
    if (word === NO_WORD) return kind === 'determiner' ? 'The number' : 'The word that it goes with';
    return `“${shape === Shape.Mixed ? this.lexicon.spelling(word) : inShape(this.lexicon.graph.keyOf(word), shape)}”`;
  }
}
