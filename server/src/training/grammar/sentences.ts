import { type Term, markTerm, tokenise } from '../../engine/tokens';
import { NO_WORD, Sym } from '../../engine/tables';
import type { Lexicon } from '../../engine/lexicon';
import type { CategorisedTerm } from '../../engine/scoring';
import type { Corpus } from '../corpus/corpus';
import type { TermStream } from '../corpus/termStream';
import { NO_TAG, type Tagset } from './tagset';

export interface TaggedSentence {
  readonly terms: CategorisedTerm[];
  /** The tag of each term. */
  readonly tags: number[];
}

type TaggedForm = [form: string, tag: string];

export function categorised({ word, symbol, shape }: Term, lexicon: Lexicon): CategorisedTerm {
  return { word, symbol, shape, categories: word === NO_WORD ? 0 : lexicon.categories(word) };
}

/** Reads CoNLL-U, and leaves out the sentences that have a marked typo. */
function conllu(lines: string[]): TaggedForm[][] {
  return lines
    .join('\n')
    .split('\n\n')
    .filter((block) => !block.includes('Typo=Yes'))
    .map((block) =>
      block
        .split('\n')
        .map((line) => line.split('\t'))
        .filter(([id]) => /^\d+$/.test(id))
        .map((fields): TaggedForm => [fields[1], fields[4]]),
    );
}

function underscored(lines: string[]): TaggedForm[][] {
  return lines.map((line) =>
    line
      .trim()
      .split(' ')
      .map((pair): TaggedForm => [pair.slice(0, pair.lastIndexOf('_')), pair.slice(pair.lastIndexOf('_') + 1)]),
  );
}

const CLITIC = /^(?:n['’]t|['’](?:s|m|d|re|ve|ll))$/i;

/** Treebanks part "do n't" and "king 's", which are single terms to us. */
function joinClitics(forms: TaggedForm[]): TaggedForm[] {
  const joined: TaggedForm[] = [];
  for (const [form, tag] of forms) {
    const last = joined.at(-1);
    if (last && CLITIC.test(form)) joined[joined.length - 1] = [last[0] + form, tag === 'POS' ? tag : last[1]];
    else joined.push([form, tag]);
  }
  return joined;
}

export function readTreebank(corpus: Corpus, file: string, lexicon: Lexicon, tagset: Tagset): TaggedSentence[] {
  const lines = corpus.lines(`tagged/${file}`);
  return (file.endsWith('.conllu') ? conllu(lines) : underscored(lines)).map((forms) => {
    const sentence = { terms: [categorised(markTerm(Sym.SentenceStart), lexicon)], tags: [NO_TAG] };
    for (const [form, tag] of joinClitics(forms)) {
      for (const term of tag === 'HYPH' && form === '-' ? [markTerm(Sym.Hyphen)] : tokenise(lexicon, form)) {
        if (term.symbol === Sym.FullStop && form.length > 1) continue;
        sentence.terms.push(categorised(term, lexicon));
        sentence.tags.push(tagset.fromTreebank(term.symbol, tag));
      }
    }
    return sentence;
  });
}

const RUN_LENGTH = 2000;

/**
 * Visits sentences of about `termCount` terms in all, in runs spread evenly over the prose. Each `round` takes other
 * runs.
 */
export function sampleProse(
  stream: TermStream,
  lexicon: Lexicon,
  termCount: number,
  round: number,
  visit: (terms: CategorisedTerm[]) => void,
): void {
  const stride = Math.max(RUN_LENGTH, Math.floor((stream.length / termCount) * RUN_LENGTH));
  for (let start = (round * RUN_LENGTH) % stride; start < stream.length; start += stride) {
    let terms: CategorisedTerm[] = [];
    for (let i = start; i < Math.min(stream.length, start + RUN_LENGTH); i++) {
      const term = categorised(stream.term(i), lexicon);
      if (term.symbol === Sym.SentenceStart) {
        if (terms[0]?.symbol === Sym.SentenceStart) visit(terms);
        terms = [];
      }
      terms.push(term);
    }
  }
}
