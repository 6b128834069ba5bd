import type { Finding, Fix } from '../../engine';
import type { SourceText } from '../../text/sourceText';
import { correctionOf, withoutOverlaps, widened, type Correction } from './fixes';

const folded = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ');

/**
 * The fixes for every mark on the same words, in any case, whose own first fix is the same. Where the context calls for
 * another fix, or for none, the words are left as they are.
 */
export function repeatsOf(text: SourceText, findings: readonly Finding[], { typed, meant }: Correction): Fix[] {
  const [typedKey, meantKey] = [folded(typed), folded(meant)];
  return withoutOverlaps(
    findings.flatMap((finding) => {
      const first = finding.fixes.at(0);
      if (!first) return [];
      const own = correctionOf(text, widened(text, first, finding));
      return folded(own.typed) === typedKey && folded(own.meant) === meantKey ? [first] : [];
    }),
  );
}
