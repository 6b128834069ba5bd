import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import type { Finding } from '../../server/src/engine/finding';
import type { CheckedDocument } from '../../server/src/document/checkedDocument';
import { LANGUAGES } from '../../server/src/prose/languages';
import { open as openWith } from './helpers';
import { MARKUP } from './markup';
import type { TextEdit } from '../../server/src/text/textEdit';

/** Short sections are held as one, so a text needs long stretches to have several. */
const LONG = 'fine '.repeat(25);
const COMMON = [
  LONG,
  `${LONG}\n`,
  'teh',
  ' teh ',
  ' wrod',
  'the',
  ' the ',
  ' zorp ',
  'fine',
  ' ',
  '\n',
  '\n\n',
  '\r\n',
  '\r\n\r\n',
  '\r',
  '🎉',
  'e\u0301',
  '\uFEFF',
];
/** What may lie between two letters of a finding: it cannot begin with a letter. */
const MARKUP_OR_SPACE = '(?:[^a-z][^]*?)?';

function shifted(findings: readonly Finding[], { start, end, text }: TextEdit) {
  const move = <T extends { start: number; end: number }>(span: T) => {
    const by = span.start >= end ? text.length - (end - start) : 0;
    return { ...span, start: span.start + by, end: span.end + by };
  };
  return findings.map((finding) => ({ ...move(finding), fixes: finding.fixes.map(move) }));
}

/** Runs `act`, and holds the document to its promise about `revision`. */
function watchRevision(document: CheckedDocument, act: () => void, change?: TextEdit) {
  const { revision } = document;
  const before = document.findings();
  act();
  if (document.revision === revision) assert.deepEqual(document.findings(), change ? shifted(before, change) : before);
  else assert.ok(document.revision > revision);
}

test('every format is in the table', () => assert.deepEqual(Object.keys(MARKUP).sort(), Object.keys(LANGUAGES).sort()));

for (const [languageId, { markup, isCode }] of Object.entries(MARKUP)) {
  // The programming languages share one reader, so each needs fewer runs.
  const RUNS = { seed: 1994, numRuns: Math.ceil(Number(process.env.STET_PROPERTY_RUNS ?? 400) / (isCode ? 10 : 1)) };
  // Half of all texts are read with their strings and identifiers.
  const optionsFor = (text: string) => ({ strings: text.length % 2 === 0, identifiers: text.length % 4 < 2 });
  const open = (id: string, text: string, caret?: number, options = optionsFor(text)) =>
    openWith(id, text, caret, options);
  const texts = (maxLength: number) =>
    fc
      .array(fc.oneof(fc.constantFrom(...COMMON), fc.constantFrom(...markup)), { maxLength, size: 'max' })
      .map((parts) => parts.join(''));
  const step = fc.record({
    at: fc.oneof(fc.nat(4), fc.nat(9999), fc.nat(9999)),
    removed: fc.oneof(fc.constant(0), fc.nat(4), fc.nat(60)),
    text: texts(3),
    typing: fc.boolean(),
    budget: fc.option(fc.oneof(fc.nat(30), fc.constant(Infinity))),
  });

  describe(languageId, () => {
    test('any text is read, and a range holds the word that was typed', () => {
      fc.assert(
        fc.property(fc.oneof(texts(60), fc.string({ unit: 'binary' })), (text) => {
          let last = 0;
          for (const { start, end, typed } of open(languageId, text).document.findings()) {
            assert.ok(start >= last && end > start && end <= text.length);
            const letters = [...typed.replace(/\s/g, '')];
            assert.match(text.slice(start, end), new RegExp(`^${letters.join(MARKUP_OR_SPACE)}$`));
            last = end;
          }
        }),
        RUNS,
      );
    });

    test('a fix replaces nothing but letters and white space, or else keeps all the marks', () => {
      fc.assert(
        fc.property(texts(60), (text) => {
          const fixes = open(languageId, text)
            .document.findings()
            .flatMap((finding) => finding.fixes);
          const marksOf = (part: string) => part.replace(/[a-z\s]/gi, '').replace(/(.)\1+/g, '$1');
          for (const fix of fixes) {
            const replaced = text.slice(fix.start, fix.end);
            if (/restructuredtext|asciidoc/.test(languageId)) assert.equal(marksOf(fix.text), marksOf(replaced));
            else assert.match(replaced, /^[a-z\s]*$/i);
          }
        }),
        RUNS,
      );
    });

    test('after any edits and budgets the findings are those of a fresh document, and the revision tells of each change', () => {
      fc.assert(
        fc.property(
          texts(60),
          fc.array(step, { maxLength: 12 }),
          fc.integer({ min: 1, max: 99 }),
          (first, steps, lastBudget) => {
            const { document, log } = open(languageId, first);
            let text = first;
            let caret: number | undefined;
            for (const { at, removed, typing, budget, text: inserted } of steps) {
              const start = at % (text.length + 1);
              const change = { start, end: Math.min(start + removed, text.length), text: inserted };
              text = text.slice(0, start) + inserted + text.slice(change.end);
              watchRevision(document, () => document.edit(change), change);
              document.setTyping((caret = typing ? start + inserted.length : undefined));
              if (budget !== null) watchRevision(document, () => document.check(budget));
            }
            for (let done = false; !done;) watchRevision(document, () => (done = document.check(lastBudget)));

            const fresh = open(languageId, text, caret, optionsFor(first));
            assert.equal(document.text, text);
            assert.deepEqual(document.findings(), fresh.document.findings());
            assert.equal(log.added - log.removed, fresh.log.added);
          },
        ),
        RUNS,
      );
    });
  });
}
