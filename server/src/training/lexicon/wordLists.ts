import { keyOf } from '../../engine/lexicon';
import { DIALECTS, type Dialect } from '../../engine/options';
import type { Corpus } from '../corpus/corpus';

/** A spelling's place in SCOWL. Size 10 is the commonest. */
export interface Listing {
  lowerSize: number;
  capitalSize: number;
  /** Its commonest printed form. */
  spelling: string;
}

/** Spellings that dictionaries mark as seldom used count as rare, however common their word is. */
const SELDOM_USED = { list: /^variant_3|^special-hacker/, size: 70 };

export function readListings(corpus: Corpus): Map<string, Listing> {
  const listings = new Map<string, Listing>();
  for (const line of corpus.lines('lexicon/scowl.tsv')) {
    const [spelling, list, sizeText] = line.split('\t');
    const key = keyOf(spelling);
    if (!/^[a-z][a-z']*$/.test(key)) continue;
    const size = Math.max(Number(sizeText), SELDOM_USED.list.test(list) ? SELDOM_USED.size : 0);
    const listing = listings.get(key) ?? { lowerSize: Infinity, capitalSize: Infinity, spelling };
    listings.set(key, listing);
    const commonest = Math.min(listing.lowerSize, listing.capitalSize);
    if (size < commonest || (size === commonest && spelling === key)) listing.spelling = spelling;
    if (spelling === spelling.toLowerCase()) listing.lowerSize = Math.min(listing.lowerSize, size);
    else listing.capitalSize = Math.min(listing.capitalSize, size);
  }
  return listings;
}

export function readBookCounts(corpus: Corpus): Map<string, number> {
  return new Map(
    corpus
      .lines('lexicon/book-frequencies.tsv')
      .map((line) => line.split('\t'))
      .map(([word, count]) => [keyOf(word), Number(count)]),
  );
}

/** VarCon's tags for each dialect, each falling back on the next. */
const VARCON_TAGS: Record<Dialect, string[]> = { US: ['A'], UK: ['B'], CA: ['C', 'Z', 'B'], AU: ['D', 'B'] };

/** For each spelling that some dialect does not use, its spelling in each of `DIALECTS`. */
export function readVariants(corpus: Corpus): Map<string, string[]> {
  const variants = new Map<string, string[]>();
  for (const line of corpus.lines('lexicon/varcon.txt')) {
    const entries = line
      .replace(/ *[#|].*/, '')
      .split(' / ')
      .map((entry) => entry.split(': '))
      .filter((fields) => fields.length === 2)
      .map(([tags, spelling]) => ({ tags: tags.split(' '), key: keyOf(spelling) }));
    const preferred = DIALECTS.map((dialect) =>
      VARCON_TAGS[dialect].map((tag) => entries.find(({ tags }) => tags.includes(tag))).find(Boolean),
    );
    for (const { tags, key } of entries) {
      const accepts = (dialect: Dialect): boolean =>
        tags.some((tag) => new RegExp(`^${dialect === 'UK' ? '[BZ]' : VARCON_TAGS[dialect][0]}[.v]?$`).test(tag));
      const known = variants.get(key);
      // A spelling that is right in any one sense, as "check" is in Britain, stays.
      variants.set(
        key,
        DIALECTS.map((dialect, i) =>
          accepts(dialect) || !preferred[i] || preferred[i].key === key ? key : (known?.[i] ?? preferred[i].key),
        ),
      );
    }
  }
  return new Map([...variants].filter(([key, spellings]) => spellings.some((spelling) => spelling !== key)));
}
