import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CheckedDocument } from '../../server/src/document/checkedDocument';
import { joinWords, wordsOf } from '../../server/src/store/cspell/wordLists';
import { check, engineWith, findingsOf, model, squigglesOf } from '../support/markedText';

/** Twenty thousand made-up words, which is too many for a letter graph. */
const MANY = Array.from({ length: 20_000 }, (_, i) => `zq${i.toString(26).replace(/\d/g, (d) => 'qrstuvwxyz'[d])}`);

test('a dictionary is read in any case and with any accents, and a later entry gives the spelling', () => {
  const options = { dictionaries: ['\n  Zörbly \n\nzenvaria', 'ZenVaria\nquillon’s'] };
  assert.deepEqual(findingsOf("We met zorbly, ZENVARIA and Quillon's, then Zenvaria's cat.", options), []);
  check('We deploy it with «zenvaira→ZenVaria» every night.', options);
});

test('a long dictionary is accepted whole, and offered for a slip of one letter', () => {
  const options = { dictionaries: [[...MANY, 'Zenvaria'].join('\n')] };
  assert.deepEqual(findingsOf(MANY.filter((_, i) => i % 200 === 0).join(' '), options), []);
  for (const slip of ['Zenvaira', 'Zenvria', 'Zenvarria', 'Zenvaris'])
    assert.equal(findingsOf(`We deploy it with ${slip} every night.`, options)[0].fixes[0].text, 'Zenvaria');
});

test('a fix is never sure because a dictionary has it, and stays sure if the lexicon has it too', () => {
  for (const others of [[], MANY]) {
    const userWords = [...others, 'glorbifications', 'received'];
    const [own] = findingsOf('We checked the glorbificatoins of the team.', { userWords });
    assert.deepEqual([own.fixes[0].text, own.sure, own.sureAtRest], ['glorbifications', false, false]);
    assert.equal(findingsOf('We recieved the parcel.', { userWords })[0].sureAtRest, true);
  }
});

test('an entry of several words is accepted whole, and its words are not accepted alone', () => {
  const options = { dictionaries: ['teh-tarik\nmahi mahi\nSt. Recieved\nthe-big-cup-of-hot-teh\nwiht2\nteh’s tarik'] };
  const right = [
    'teh-tarik',
    'Teh Tarik',
    'teh\ntarik',
    "teh-tarik's taste",
    "teh's tarik",
    'mahi-mahi',
    'mahi mahi',
    'St. Recieved',
  ];
  for (const words of [...right, 'the-big-cup-of-hot-teh'])
    assert.deepEqual(findingsOf(`They sell ${words} at the stall.`, options), [], words);
  check('They sell teh-tarik at «teh→the» stall.', options);
  check('It is what we came «wiht→with», and no more.', options);
  assert.deepEqual(findingsOf('They sell teh-tarik here.', { ...options, lag: 0 }), []);
});

test('the first word of such an entry is not flagged before the rest can be typed', () => {
  const document = new CheckedDocument(engineWith({ userWords: ['teh tarik'] }), 'plaintext', '');
  for (const [caret, text] of [...'They sell teh tarik at the stall. '].entries()) {
    document.edit({ start: caret, end: caret, text });
    document.setTyping(caret + 1);
    document.check();
    assert.deepEqual(document.findings(), [], `after ${caret + 1} keys`);
  }
});

test('forbidden words follow the case rules of cSpell', () => {
  const text = 'We use github, Github, GitHub and GITHUB.';
  const cases = [
    [{ flagWords: ['github'] }, 'github Github GitHub GITHUB'],
    [{ flagWords: ['Github'] }, 'Github'],
    [{ flagWords: ['GITHUB'] }, 'GITHUB'],
    [{ flagWords: ['github->GitHub'] }, 'github Github GITHUB'],
    [{ flagWords: ['github', '!GitHub'] }, 'github Github GITHUB'],
    [{ flagWords: ['github', '!github'] }, ''],
    [{ flagWords: ['github'], words: ['GitHub'] }, 'github Github GitHub GITHUB'],
    [{ flagWords: ['Github'], ignoreWords: ['github'] }, ''],
    [{ words: ['!github'] }, 'github'],
  ];
  for (const [{ words = [], ignoreWords, flagWords }, expected] of cases) {
    const found = squigglesOf(text, joinWords([wordsOf(words, ignoreWords, flagWords)]));
    const forbidden = found.filter(({ kind }) => kind === 'forbidden-word').map(({ typed }) => typed);
    assert.equal(forbidden.join(' '), expected, JSON.stringify({ words, ignoreWords, flagWords }));
  }
});

test('a rule that changes only the case gives that case', () => {
  check(
    'We use the «Internet→internet», as the internet is handy.',
    joinWords([wordsOf([], [], ['Internet:internet'])]),
  );
});

test('a rule costs no search for the candidates of words that do not start it', (t) => {
  const text = 'The small house stood by the river, and we put the café on the list at noon.';
  const searches = (options) => {
    const { mock } = t.mock.method(model.pruner, 'findCandidates');
    findingsOf(text, options);
    const count = mock.callCount();
    mock.restore();
    return count;
  };
  const forbiddenWords = [{ word: 'whitelist', suggestions: [] }];
  assert.equal(searches({ forbiddenWords, phrases: [{ from: 'in order to', to: 'to' }] }), searches({}));
  check('The small «house→» stood by the river«,→» and we put the «café→» on the list.', {
    forbiddenWords: ['house', ',', 'café'].map((word) => ({ word, suggestions: [] })),
  });
});
