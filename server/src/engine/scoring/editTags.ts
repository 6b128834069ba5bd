import { Sym } from '../tables';

/** What the sentence model's head says of a token. A tag for something that is missing goes on the token after it. */
export enum EditTag {
  Keep,
  OtherWord,
  OtherArticle,
  OtherNumber,
  OtherForm,
  AddS,
  DropS,
  Apostrophe,
  Delete,
  MissingArticle,
  MissingWord,
  MissingHyphen,
  Join,
  Split,
  Swap,
}

export const ARTICLES = ['a', 'an', 'the'];

/** A word's name is its key. This gives the name of a mark or a special form. */
export const markName = (symbol: number): string => `${symbol}`;
const HYPHEN = markName(Sym.Hyphen);

/** Two forms of a word share so many letters at the start, and each has at most so many more. */
const FORMS = { stem: 3, ending: 4 };

/** The commonest words that change their number by more than an "s". */
const NUMBERS = ['is are', 'was were', 'has have', 'this these', 'that those', "doesn't don't", "isn't aren't"];

const withS = (word: string): string[] => [`${word}s`, `${word}es`, word.replace(/y$/, 'ies')];

function replacementTag(typed: string, meant: string): EditTag {
  if (ARTICLES.includes(typed) && ARTICLES.includes(meant)) return EditTag.OtherArticle;
  if (typed.replace("'", '') === meant.replace("'", '')) return EditTag.Apostrophe;
  if (NUMBERS.includes(`${typed} ${meant}`) || NUMBERS.includes(`${meant} ${typed}`)) return EditTag.OtherNumber;
  if (withS(typed).includes(meant)) return EditTag.AddS;
  if (withS(meant).includes(typed)) return EditTag.DropS;
  let stem = 0;
  while (stem < typed.length && typed[stem] === meant[stem]) stem++;
  const isForm = stem >= FORMS.stem && Math.max(typed.length, meant.length) - stem <= FORMS.ending;
  return isForm ? EditTag.OtherForm : EditTag.OtherWord;
}

function tagOf(typed: readonly string[], meant: readonly string[]): EditTag {
  if (meant.length === 0) return typed.length === 0 ? EditTag.Keep : EditTag.Delete;
  if (meant[0] === HYPHEN) return EditTag.MissingHyphen;
  if (typed.length === 0) return ARTICLES.includes(meant[0]) ? EditTag.MissingArticle : EditTag.MissingWord;
  if (typed.length === 1 && meant.length === 1) return replacementTag(typed[0], meant[0]);
  if (typed.join('') === meant.join('')) return typed.length > meant.length ? EditTag.Join : EditTag.Split;
  return typed.toReversed().join() === meant.join() ? EditTag.Swap : EditTag.OtherWord;
}

/** The edit that makes the meant tokens of the typed ones, which are given by name, and the token that it is at. */
export function editBetween(typed: readonly string[], meant: readonly string[]): { at: number; tag: EditTag } {
  const shorter = Math.min(typed.length, meant.length);
  let at = 0;
  while (at < shorter && typed[at] === meant[at]) at++;
  let tail = 0;
  while (at + tail < shorter && typed[typed.length - 1 - tail] === meant[meant.length - 1 - tail]) tail++;
  return { at, tag: tagOf(typed.slice(at, typed.length - tail), meant.slice(at, meant.length - tail)) };
}
