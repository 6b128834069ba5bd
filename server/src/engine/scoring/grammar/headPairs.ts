import { MAX_WORDSTRING_LENGTH, NONE, Sym } from '../../tables';
import { sectionText } from '../../kernel';
import type { Cover } from './cover';
import { Kind, ROLES, Use, kindOf, usesOf } from './headKinds';

const SUBJECT = ROLES.indexOf('subject');
const PREDICATE = ROLES.indexOf('predicate');
const RELATIVE = ROLES.indexOf('relative');
const OBJECT = ROLES.indexOf('object');

export const Relation = {
  SubjectVerb: 0,
  VerbObject: 1,
  /** A verb or adjective, and the function word or kind of phrase that comes next. */
  Valency: 2,
  /** A verb, and a preposition beyond its object. */
  VerbPreposition: 3,
  NounPreposition: 4,
  PrepositionObject: 5,
  ModifierNoun: 6,
  /** The determiner may be missing, which suits some nouns and not others. */
  DeterminerNoun: 7,
  /** The last word that calls for "than" or "then", and which of them came. */
  Correlative: 8,
  /** The heads on each side of a conjunction. */
  Conjuncts: 9,
} as const;
export const RELATION_COUNT = Object.keys(Relation).length;

/** In valency, any phrase of these kinds is one symbol, whatever its head. */
const STAND_INS: Record<number, number | undefined> = {
  [Kind.Noun]: Sym.RareWord,
  [Kind.Verb]: Sym.RareGerund,
  [Kind.Adjective]: Sym.RareAdjective,
};

/**
 * A pair has two symbols, and the positions of their words. What is missing is `Sym.Nothing`, at the other's position.
 */
export type PairVisitor = (
  relation: number,
  left: number,
  right: number,
  leftPosition: number,
  rightPosition: number,
) => void;

/** Reads the pairs of related heads off a cover. */
export class HeadPairs {
  private readonly kinds: Uint8Array;
  /** Each tag has a bit for each `Use`. */
  private readonly uses: Uint8Array;
  private readonly subjects = new Int32Array(MAX_WORDSTRING_LENGTH);

  constructor(
    private readonly cover: Cover,
    private readonly visit: PairVisitor,
  ) {
    const { sections, words } = cover.parser;
    this.kinds = Uint8Array.from(sectionText(sections.labelNames).split(' '), kindOf);
    this.uses = Uint8Array.from(words.tagLexicon.names, usesOf);
  }

  /** Visits every pair whose later word is at or after `from`. */
  read(from: number): void {
    const { cover, subjects } = this;
    let waiting = 0;
    let subject = NONE;
    let verb = NONE;
    let noun = NONE;
    let previous = NONE;
    let previousKind: number = Kind.Other;
    for (let phrase = cover.first; phrase < MAX_WORDSTRING_LENGTH; phrase++) {
      const start = cover.starts[phrase];
      const head = cover.starts[phrase + 1] - 1;
      const kind = cover.labels[phrase] === NONE ? Kind.Other : this.kinds[cover.labels[phrase]];
      const role = cover.role(phrase);
      if (kind === Kind.Adverb) continue;
      if (role === PREDICATE) subject = waiting > 0 ? subjects[--waiting] : NONE;
      else if (role === RELATIVE) subject = noun;

      if (head >= from) {
        if (previousKind === Kind.Verb || previousKind === Kind.Adjective) this.pairValency(previous, head, kind);
        if (kind === Kind.Verb) this.pair(Relation.SubjectVerb, subject, head);
        if (role === OBJECT) this.pair(Relation.VerbObject, verb, head);
        if (kind === Kind.Preposition && previousKind === Kind.Noun) {
          this.pair(Relation.NounPreposition, previous, head);
          this.pair(Relation.VerbPreposition, verb, head);
        }
        if (kind === Kind.Noun || kind === Kind.Verb) {
          if (previousKind === Kind.Preposition) this.pair(Relation.PrepositionObject, previous, head);
          if (previousKind === Kind.Conjunction) this.pair(Relation.Conjuncts, kind === Kind.Noun ? noun : verb, head);
        }
        if (kind === Kind.Noun && this.is(head, Use.Noun)) this.pairWithinNoun(start, head);
      }
      if (role === SUBJECT) subjects[waiting++] = head;
      if (kind === Kind.Verb) verb = head;
      if (kind === Kind.Noun) noun = head;
      if (kind === Kind.Verb || kind === Kind.Noun || kind === Kind.Adjective) subject = NONE;
      previous = head;
      previousKind = kind;
    }
    this.pairCorrelatives(from);
  }

  private is(position: number, use: number): boolean {
    return (this.uses[this.cover.tag(position)] & use) !== 0;
  }

  private pair(relation: number, left: number, right: number): void {
    const { symbols } = this.cover.parser.words;
    if (left !== NONE) this.visit(relation, symbols[left], symbols[right], left, right);
  }

  private pairOrMissing(relation: number, left: number, right: number): void {
    if (left === NONE) this.visit(relation, Sym.Nothing, this.cover.parser.words.symbols[right], right, right);
    else this.pair(relation, left, right);
  }

  private pairValency(governor: number, head: number, kind: number): void {
    const { symbols } = this.cover.parser.words;
    this.visit(Relation.Valency, symbols[governor], STAND_INS[kind] ?? symbols[head], governor, head);
  }

  private pairWithinNoun(start: number, head: number): void {
    let determiner = NONE;
    for (let position = start; position < head; position++) {
      if (this.is(position, Use.Determiner)) determiner = position;
      else if (this.is(position, Use.Modifier)) this.pair(Relation.ModifierNoun, position, head);
    }
    this.pairOrMissing(Relation.DeterminerNoun, determiner, head);
  }

  private pairCorrelatives(from: number): void {
    for (let position = 0, caller = NONE; position < this.cover.parser.words.length; position++) {
      if (this.is(position, Use.Calls)) caller = position;
      else if (position >= from && this.is(position, Use.Answers))
        this.pairOrMissing(Relation.Correlative, caller, position);
    }
  }
}
