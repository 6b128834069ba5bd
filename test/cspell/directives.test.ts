import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DirectedDocument } from '../../server/src/document/directives/directedDocument';
import { toPattern } from '../../server/src/document/directives/patternSyntax';
import { timeLimit } from '../../server/src/store/cspell/timeLimit';
import { fakeEngine } from '../prose/fakeEngine';

function open(
  text: string,
  patterns: string[] = [],
  onRunaway: (message: string) => void = assert.fail,
  limit = timeLimit,
) {
  const options = { ignoredPatterns: patterns.map(toPattern), timeLimit: limit, onRunaway };
  const document = new DirectedDocument(fakeEngine().engine, 'plaintext', text, options);
  document.check();
  return document;
}

const places = (document: DirectedDocument) => document.findings().map(({ start }) => start);

/** The typos in «marks» are flagged, and no others. */
function check(marked: string, patterns?: string[]) {
  for (const lineEnd of ['\n', '\r\n', '\r']) {
    const document = open(marked.replace(/[«»]/g, '').replaceAll('\n', lineEnd), patterns);
    const mark = (text, { start, end }) => `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
    assert.equal(document.findings().reduceRight(mark, document.text), marked.replaceAll('\n', lineEnd));
  }
}

test('disable lasts until enable, or to the end, under every prefix', () => {
  for (const prefix of ['cspell:', 'cSpell: ', 'cspell::', 'spell-checker:', 'spellchecker: ', 'stet:']) {
    check(`«teh»\n<!--${prefix}disable-->\nteh\n\nteh ${prefix}enable «teh»\n${prefix}disable\nteh`);
  }
  check('misspell:disable «teh» cspell:disabled «teh» cspell:disable-all «teh» cspell:disableCompoundWords «teh»');
});

test('disable-line hides its line, and disable-next-line the next, even past one blank line', () => {
  check('«teh»\nteh // cspell:disable-line teh\n«teh»');
  check('«teh» stet:disable-next-line\nteh\n«teh»');
  check('cspell:disable-next\n\nteh\n«teh»');
});

test('listed words are accepted in the whole document, in any case', () => {
  for (const directive of ['cspell:ignore', 'cspell:words', 'stet:word', 'spell-checker:ignoreWords', 'LocalWords:']) {
    check(`wrod «teh» Remtoe\n\n/* ${directive} WROD, remtoe*/\n«teh» wrod`);
  }
});

test('patterns hide what they match, from the configuration or from a directive', () => {
  check('«teh» [[teh\n\nwrod]] «wrod» TODO(teh)', [String.raw`/\[\[[\s\S]*?\]\]/`, String.raw`todo\(\w+\)`]);
  check('x-teh «teh»\n/* cspell:ignoreRegExp /x-\\w+/ */');
  check('"teh" «teh» a#wrod', ['string', '/ a \\# # a comment\n [ w]rod /x']);
});

test('a runaway pattern is named, dropped and not waited for again, and the others still apply', () => {
  const messages: string[] = [];
  const [text, patterns] = [`teh wrod ${'a'.repeat(60)}!`, ['/(a+)+$/', 'wrod']];
  assert.deepEqual(places(open(text, patterns, (message) => messages.push(message))), [0]);
  assert.deepEqual(messages, ['The pattern /(a+)+$/g takes too long to match, so it is not used.']);
  const neverStopped = (milliseconds, work) => timeLimit(milliseconds, work) || assert.fail('waited again');
  assert.deepEqual(places(open(text, patterns, () => undefined, neverStopped)), [0]);
});

test('a pattern is not dropped because the machine stalled once', () => {
  let calls = 0;
  const stallsOnce = (milliseconds, work) => calls++ > 0 && timeLimit(milliseconds, work);
  assert.deepEqual(places(open('teh wrod', ['w...'], assert.fail, stallsOnce)), [0]);
});

test('a key reads as little in a long document as in a short one', () => {
  const charactersRead = (paragraphs: number) => {
    const document = open('A [[wrod]] and teh rest. cspell:ignore zorb\n\n'.repeat(paragraphs), [
      String.raw`\[\[[^]*?\]\]`,
    ]);
    let read = 0;
    const slice = document.slice.bind(document);
    document.slice = (start, end) => ((read += end - start), slice(start, end));
    Object.defineProperty(document, 'text', { get: () => assert.fail('read the whole text') });
    document.edit({ start: 22_501, end: 22_501, text: 'x' });
    document.setTyping(22_502);
    document.check();
    return read;
  };
  assert.equal(charactersRead(10_000), charactersRead(1000));
});

test('edits equal a fresh open, and the revision grows whenever what is hidden changes', () => {
  const piece = fc.constantFrom(
    'teh ',
    'wrod ',
    '\n',
    '\r\n',
    ' ',
    '[[',
    ']]',
    'cspell:',
    'disable',
    '-line ',
    '-next-line',
    'cspell:disable ',
    'stet:enable ',
    'cspell:ignore ',
    'cspell:disable-line ',
    'cspell:disable-next-line',
    'LocalWords: ',
    'cspell:ignoreRegExp w.o. ',
    'and so on '.repeat(15),
    'filler '.repeat(1600),
  );
  const text = (maxLength: number) => fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));
  const edit = fc.record({
    at: fc.nat(),
    from: fc.nat(12),
    length: fc.nat(12),
    text: text(2),
    isKey: fc.boolean(),
    isChecked: fc.boolean(),
  });
  const patterns = [String.raw`\[\[[^]*?\]\]`];
  fc.assert(
    fc.property(text(25), fc.array(edit, { maxLength: 8 }), (first, edits) => {
      const document = open(first, patterns);
      for (const { at, from, length, text, isKey, isChecked } of edits) {
        const marks = [0, ...[...document.text.matchAll(/[:[\]\n]|teh/g)].map(({ index }) => index)];
        const start = Math.max(0, marks[at % marks.length] - from);
        const [before, revision] = [document.findings().length, document.revision];
        document.edit({ start, end: Math.min(start + length, document.length), text });
        document.setTyping(isKey ? start : undefined);
        if (!isChecked) continue;
        while (!document.check(5000));
        if (document.findings().length !== before) assert.ok(document.revision > revision);
      }
      document.setTyping(undefined);
      document.check();
      assert.deepEqual(places(document), places(open(document.text, patterns)));
    }),
    { seed: 5, numRuns: Number(process.env.STET_PROPERTY_RUNS ?? 200) },
  );
});
