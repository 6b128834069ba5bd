import { type Finding, OPAQUE } from '../../engine/finding';
import type { BlockBuilder } from '../block';

/** The words of an identifier, parted at capitals, digits and underscores. Shorter ones are mostly abbreviations. */
const WORD = /(?<![\p{Ll}\p{M}])\p{Ll}{4,}|\p{Lu}\p{Ll}{3,}|(?<!\p{Lu})\p{Lu}{4,}(?!\p{Ll})/gu;
const HEX_NUMBER = /\b0x\w+|#[\da-f]{3,8}\b/gi;
const NOT_ENGLISH = new Set(
  `args argc argv async attr attrs bool calloc chan cond config const constexpr decltype defmacro defmodule defn
  defp defun defvar elif elseif elsif endif enum eprintln errno esac eval extern fallthrough foreach fprintf func
  goto ifdef ifndef impl init inout instanceof isinstance iter isize keyof kwargs lateinit malloc memcpy memset
  noexcept nonlocal nullptr param params pragma printf println progn readonly repr setq sizeof snprintf sprintf
  stderr stdin stdout strcmp strlen struct tuple typedef typename typeof uint ulong undef usize
  util utils varchar`.split(/\s+/),
);

/** Adds a stretch of code as one block, in which each word of each identifier stands alone and in lower case. */
export function addIdentifiers(builder: BlockBuilder, start: number, code: string): void {
  let end = start;
  builder.startBlock(start);
  for (const { 0: word, index } of code.replace(HEX_NUMBER, (number) => ' '.repeat(number.length)).matchAll(WORD)) {
    const lower = word.toLowerCase();
    if (NOT_ENGLISH.has(lower) || lower.length !== word.length) continue;
    builder.standIn(end, start + index, ` ${OPAQUE} `);
    builder.text(start + index, lower);
    end = start + index + word.length;
  }
  const guard = (finding: Finding): Finding | undefined =>
    inIdentifier(finding, code.slice(finding.start, finding.end));
  if (end > start) builder.endBlock(end, Object.assign(guard, { checksNames: true }));
}

/**
 * Only spelling can be wrong in a name, and a fix must leave it one name. It changes one use of it, so it is never
 * sure.
 */
function inIdentifier(finding: Finding, typed: string): Finding | undefined {
  if (finding.kind !== 'misspelling' && finding.kind !== 'unknown-word' && finding.kind !== 'forbidden-word')
    return undefined;
  const fixes = finding.fixes
    .filter(({ start, end, text }) => start === finding.start && end === finding.end && /^\p{L}+$/u.test(text))
    .map((fix) => ({ ...fix, text: inCaseOf(typed, fix.text.toLowerCase()) }));
  return fixes.length === 0 && finding.fixes.length > 0 ? undefined : { ...finding, typed, fixes, sure: false };
}

function inCaseOf(typed: string, word: string): string {
  if (typed === typed.toUpperCase()) return word.toUpperCase();
  return typed === typed.toLowerCase() ? word : word[0].toUpperCase() + word.slice(1);
}
