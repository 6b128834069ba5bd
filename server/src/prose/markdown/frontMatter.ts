import type { Section } from '../format';
import { MAX_FRONT_MATTER_LENGTH } from '../limits';
import type { SourceText } from '../../text/sourceText';

const YAML_OPENING = /^---[ \t]*$/;
const YAML_CLOSING = /^(?:---|\.\.\.)[ \t]*$/;
const TOML_FENCE = /^\+\+\+[ \t]*$/;
const KEY = /^\s*["']?[\w.-]+["']?\s*[:=]/;

/** What comes before the Markdown: a byte order mark, and YAML or TOML front matter. It may be empty. */
export function readPreamble(source: SourceText): Section {
  const start = source.slice(0, 1) === '\uFEFF' ? 1 : 0;
  let line = source.lineFrom(start);
  const closing = YAML_OPENING.test(line.text) ? YAML_CLOSING : TOML_FENCE.test(line.text) ? TOML_FENCE : undefined;
  let sawData = false;
  let sawBlank = false;
  while (closing && line.next < Math.min(source.length, MAX_FRONT_MATTER_LENGTH)) {
    line = source.lineFrom(line.next);
    if (closing.test(line.text)) return { end: line.next, lookahead: 0, blocks: [] };
    if (line.text.trim() === '') sawBlank = true;
    // A rule, a blank line and then prose is how some documents begin.
    else if (sawBlank && !sawData && !KEY.test(line.text)) break;
    else sawData = true;
  }
  return { end: start, lookahead: line.next - start, blocks: [] };
}
