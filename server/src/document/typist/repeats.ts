import type { Finding, Fix } from '../../engine';
import { literalPattern } from '../../text/literalPattern';
import { withoutOverlaps, widened, type Correction } from './fixes';
import type { Renames } from './renames';
import type { TypedDocument } from './typedDocument';

const folded = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ');

/**
 * The first `max` marks on the same words, in any case, whose own first fix is the same: context may call for another.
 * It searches the text, which is much quicker than listing every finding.
 */
export function repeatsOf(document: TypedDocument, { typed, meant }: Correction, max = Infinity): Finding[] {
  const { text } = document;
  const [typedKey, meantKey] = [folded(typed), folded(meant)];
  const pattern = new RegExp(literalPattern(typedKey).replaceAll(' ', '\\s+'), 'gi');
  const repeats: Finding[] = [];
  for (const { 0: words, index: start } of typed === '' ? [] : text.toString().matchAll(pattern)) {
    const repeat = document.findingsAt({ start, end: start + words.length }).find((finding) => {
      const fix = finding.fixes.length > 0 && widened(text, finding.fixes[0], finding);
      return fix && fix.start === start && folded(text.textOf(fix)) === typedKey && folded(fix.text) === meantKey;
    });
    if (repeat && repeats.push(repeat) >= max) break;
  }
  return repeats;
}

/**
 * What Change All applies. The writer does not see each place, so prose that something may refer to is left, as by
 * auto-correct. So is a name that a rename would mend, since other files may use it.
 */
export function safeFixesOf(document: TypedDocument, renames: Renames, repeats: readonly Finding[]): Fix[] {
  const prose = repeats.filter((finding) => !document.identifierOf(finding));
  const names = repeats.filter((finding) => document.identifierOf(finding) && !renames.handles(finding));
  return withoutOverlaps([...document.safeToCorrect(prose), ...names].map(({ fixes }) => fixes[0]));
}
