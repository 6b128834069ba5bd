import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEngine, formsOf, type Habit } from '../../server/src/engine';
import { CheckedDocument } from '../../server/src/document/checkedDocument';
import { check, findingsOf, model, squigglesOf } from '../support/markedText';

const ON_THE_RCK = 'We sat on the rck by the river.';

function firstFinding(text: string, habits: Partial<Habit>[]) {
  const engine = createEngine(model);
  const document = new CheckedDocument(engine, 'plaintext', text);
  document.check();
  engine.useHabits(habits.map((habit) => ({ typed: '', meant: '', taken: 0, refused: 0, ...habit })));
  document.check();
  return document.findings()[0];
}

test('an added word is offered as a fix, and an ignored one is not', () => {
  check('We deploy it with «Zenvaira→Zenvaria» every night.', { userWords: ['Zenvaria'] });
  assert.deepEqual(findingsOf('We deploy it with Zenvaria.', { ignoredWords: ['Zenvaria'] }), []);
  assert.ok(
    findingsOf('We deploy it with Zenvaira.', { ignoredWords: ['Zenvaria'] })[0].fixes.every(
      ({ text }) => text !== 'Zenvaria',
    ),
  );
});

test('a taught word is accepted in its inflections', () => {
  assert.deepEqual(formsOf(model, { word: 'glorbify', kinds: ['action'] }), [
    'glorbify',
    'glorbifies',
    'glorbified',
    'glorbifying',
  ]);
  assert.deepEqual(formsOf(model, { word: 'snarfle', kinds: ['action'] }), [
    'snarfle',
    'snarfles',
    'snarfled',
    'snarfling',
  ]);
  assert.deepEqual(formsOf(model, { word: 'quibbox', kinds: ['thing'] }), ['quibbox', 'quibboxes']);
  assert.deepEqual(
    findingsOf('She glorbified both quibboxes.', {
      taughtWords: [
        { word: 'glorbify', kinds: ['action'] },
        { word: 'quibbox', kinds: ['thing'] },
      ],
    }),
    [],
  );
});

test('the grammar uses the category of a taught word', () => {
  const doubtOfToo = (kind: 'thing' | 'action') => {
    const options = { taughtWords: [{ word: 'zorp', kinds: [kind] }], sensitivity: 1 };
    return (
      squigglesOf('They were not able too zorp the files.', options).find(({ typed }) => typed === 'too')?.confidence ??
      0
    );
  };
  assert.ok(doubtOfToo('action') > doubtOfToo('thing'), `${doubtOfToo('action')} against ${doubtOfToo('thing')}`);
});

test('a phrase rule matches as typed and through a typo', () => {
  const options = {
    phrases: [
      { from: 'at this point in time', to: 'now' },
      { from: 'javascript', to: 'JavaScript' },
    ],
  };
  check('«At this point in time→Now» we are busy.', options);
  check('We are busy «at this piont in time→now».', options);
  check('We are busy «atthis point in time→now».', options);
  check('We write «javascript→JavaScript», and JavaScript is fine at this point in the book.', options);
});

test('a forbidden word is flagged however right it is', () => {
  check('Add it to the «whitelist→allowlist» and the «master→» branch.', {
    forbiddenWords: [
      { word: 'whitelist', suggestions: ['allowlist'] },
      { word: 'master', suggestions: [] },
    ],
  });
});

test('a fix that was taken ranks first, and becomes sure', () => {
  const text = 'She bought a new bax.';
  assert.notEqual(firstFinding(text, []).fixes[0].text, 'sax');
  const once = firstFinding(text, [{ typed: 'bax', meant: 'sax', taken: 1 }]);
  assert.deepEqual([once.fixes[0].text, once.sure], ['sax', false]);
  assert.equal(firstFinding(text, [{ typed: 'bax', meant: 'sax', taken: 4 }]).sure, true);
});

test('a fix that was made by hand is offered, though no rule reaches it', () => {
  assert.equal(
    firstFinding('Send it asdp please.', [{ typed: 'Asdp', meant: 'As soon as possible', taken: 2 }]).fixes[0].text,
    'as soon as possible',
  );
});

test('a fix that was refused ranks lower, and is never sure', () => {
  assert.equal(
    firstFinding('We will definately come.', [{ typed: 'definately', meant: 'definitely', refused: 1 }]).sure,
    false,
  );
  assert.equal(firstFinding(ON_THE_RCK, [{ typed: 'rck', meant: 'rock', refused: 1 }]).fixes[0].text, 'rack');
});

test('a habit of letters helps a word never mistyped before', () => {
  const dropsA = [
    ['plce', 'place'],
    ['bck', 'back'],
    ['grde', 'grade'],
  ].map(([typed, meant]) => ({ typed, meant, taken: 2 }));
  assert.equal(firstFinding(ON_THE_RCK, []).fixes[0].text, 'rock');
  assert.equal(firstFinding(ON_THE_RCK, dropsA).fixes[0].text, 'rack');
});

test('a habit on a real word does not flag its right uses', () => {
  assert.equal(firstFinding('Please sign the form today.', [{ typed: 'form', meant: 'from', taken: 50 }]), undefined);
});

test('the keyboard decides which slips are likely', () => {
  // "j" lies beside "n" on QWERTY, and far from it on Dvorak.
  const first = (keyboard: 'QWERTY' | 'Dvorak') => squigglesOf('We walked to the statioj.', { keyboard })[0];
  assert.equal(first('QWERTY').fixes[0].text, 'station');
  assert.ok(first('QWERTY').confidence > first('Dvorak').confidence);
});

test('recovery methods can be switched off and reordered', () => {
  const text = 'We met Ngozi Takahara at the statoin.';
  assert.deepEqual(
    squigglesOf(text, { recovery: ['names'] }).map(({ typed, fixes }) => [typed, fixes]),
    [['statoin', []]],
  );
  check('We met at the «statoin→station».', { userWords: ['statoin'], recovery: ['spelling', 'dictionary'] });
});
