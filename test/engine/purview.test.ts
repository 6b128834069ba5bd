import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { engineWith, model, typing } from '../support/markedText';

test('the word being typed is never flagged', () => {
  typing('I beleiv|').shows([]);
  typing('I beleive|').shows([]).leave().shows(['beleive']);
  typing('I beleiv| that it works.').shows([]);
});

test('a non-word is flagged by the separator that ends it', () => {
  typing('I beleive |').shows(['beleive']);
  typing('I beleive,|').shows(['beleive']);
  typing('I beleive th|').shows(['beleive']);
});

test('a real word waits for its right context, or for the end of the sentence', () => {
  typing('We had a message form the |').shows([]);
  typing('We had a message form the landlord about the |').shows([]);
  typing('We had a message form the landlord about the state of the roof |').shows(['form']);
  typing('We had a message form the landlord.|').shows(['form']);
});

test('a squiggle that came while the writer rested stays as the sentence goes on', () => {
  const paragraph = engineWith().review().addParagraph();
  const shown = (text: string, typingAt?: number) => {
    paragraph.setText(text, typingAt);
    paragraph.judge();
    return paragraph.findings().map(({ typed }) => typed);
  };
  const text = 'We had a message form the landlord ';
  assert.deepEqual(shown(text, text.length), []);
  assert.deepEqual(shown(text), ['form']);
  assert.deepEqual(shown(`${text}a`, text.length + 1), ['form']);
});

test('a word before a full stop that was just typed may yet be part of a name', () => {
  typing('Register it as a collections.|').shows([]);
  typing('Register it as a collections. |').shows(['collections']);
  typing('It was recieved.|').shows(['recieved']);
});

test('an edit judges only its neighbourhood again', (t) => {
  // Each clause has a word that only the reranker can settle, so its calls count the clauses that are judged.
  const score = t.mock.method(model.reranker, 'score');
  const clause = 'the boats came in wiht the tide and ';
  const scoredByAnEditAmong = (clauses: number) => {
    const paragraph = engineWith().review().addParagraph();
    const half = clause.repeat(clauses / 2);
    paragraph.setText(half + half);
    paragraph.judge();
    assert.ok(score.mock.callCount() >= clauses);
    score.mock.resetCalls();
    paragraph.setText(`${half}teh ${half}`);
    paragraph.judge();
    assert.ok(paragraph.findings().some(({ start, typed }) => start === half.length && typed === 'teh'));
    return score.mock.callCount();
  };
  assert.equal(scoredByAnEditAmong(100), scoredByAnEditAmong(20));
});

test('a key inside the word being typed judges nothing', () => {
  const paragraph = engineWith().review().addParagraph();
  paragraph.setText('We had a message form th', 24);
  assert.ok(paragraph.judge() > 0);
  paragraph.setText('We had a message form the', 25);
  assert.equal(paragraph.judge(), 0);
});

const PIECES = [
  ...'the a an of form from then than teh nev er th ecat m n its it’s colour color favorute recieve Zenvaria we had message is are users'.split(
    ' ',
  ),
  ...'3 pm kb p.m. e.g. Dr. co - ordinate * `x` \uFFFC 😀 é \u0301 ( ) " / _ ;t'.split(' '),
  '.',
  '. ',
  ', ',
  '? ',
  '\n',
  'We had a message form the landlord about the rent',
  'the list of users that we keep are long and',
];
const piece = fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(' ', ' ', ' ', '')).map((parts) => parts.join(''));
const pieces = (most: number) => fc.array(piece, { maxLength: most, size: 'max' }).map((chosen) => chosen.join(''));
const edit = fc.record({
  at: fc.nat(),
  cut: fc.nat(8),
  text: pieces(2),
  typed: fc.boolean(),
  budget: fc.constantFrom(0, 7, Infinity),
});
const runs = { seed: 7, numRuns: Number(process.env.STET_PROPERTY_RUNS ?? 200) };

function findingsAfter(text: string, engine = engineWith()) {
  const paragraph = engine.review().addParagraph();
  paragraph.setText(text);
  paragraph.judge();
  return paragraph.findings();
}

for (const options of [undefined, { breadth: 4, lag: 1 }]) {
  test(`after any edits the findings equal those of a fresh start, with ${options ? 'a narrow' : 'the usual'} purview`, () => {
    const engine = engineWith(options);
    fc.assert(
      fc.property(pieces(70), fc.array(edit, { maxLength: 8 }), (first, edits) => {
        const paragraph = engine.review().addParagraph();
        let text = first;
        paragraph.setText(text);
        for (const { at, cut, text: inserted, typed, budget } of edits) {
          if (budget > 0) paragraph.judge(budget);
          const start = at % (text.length + 1);
          text = text.slice(0, start) + inserted + text.slice(start + cut);
          paragraph.setText(text, typed ? start + inserted.length : undefined);
        }
        paragraph.judge();
        paragraph.setText(text);
        while (paragraph.judge(11) > 0);
        assert.deepEqual(paragraph.findings(), findingsAfter(text, engine));
      }),
      runs,
    );
  });
}

test('on any text the findings are in order, apart, and inside it', () => {
  fc.assert(
    fc.property(
      fc.oneof(pieces(40), fc.string({ unit: 'binary', maxLength: 80 }), fc.string({ maxLength: 80 })),
      (text) => {
        let end = 0;
        for (const finding of findingsAfter(text)) {
          assert.ok(end <= finding.start && finding.start < finding.end && finding.end <= text.length);
          assert.equal(finding.typed, text.slice(finding.start, finding.end));
          assert.ok(finding.confidence >= 0 && finding.confidence <= 1);
          end = finding.end;
        }
      },
    ),
    runs,
  );
});
