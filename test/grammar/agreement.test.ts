import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { decodeSections } from '../../server/src/engine/kernel';
import { Lexicon } from '../../server/src/engine/lexicon';
import { AGREEMENT_FEATURES, Agreement } from '../../server/src/engine/scoring';
import { readAgreementRules } from '../../server/src/training/grammar/agreement/agreementRules';
import { START, contextOf, termsOf } from './helpers';

const read = (name) => decodeSections(readFileSync(new URL(`../../server/model/${name}.bin`, import.meta.url)));
const lexicon = new Lexicon(read('lexicon'));
const agreement = new Agreement(read('agreement'), read('grammar'), lexicon);
const sentence = (text) => [START, ...termsOf(text)];
const fixesOf = (clash, terms) =>
  agreement.mendings(clash, terms).map(({ index, word }) => `${index} ${lexicon.spelling(word)}`);

/** The sentence, marked as `left «typed→meant» right`, has one clash, which the fix is offered for and mends. */
function check(marked, reason, feature = 'number') {
  const [, left, typed, meant, right] = /^(.*)«(.*)→(.*)»(.*)$/.exec(marked);
  const terms = sentence(left + typed + right);
  const clashes = agreement.clashesIn(terms);
  assert.deepEqual(
    clashes.map((clash) => [clash.reason, clash.feature]),
    [[reason, feature]],
    marked,
  );
  assert.ok(fixesOf(clashes[0], terms).includes(`${sentence(left).length} ${meant.toLowerCase()}`), marked);
  passes(left + meant + right);
}

const passes = (text) => assert.deepEqual(agreement.clashesIn(sentence(text)), [], text);

test('a head agrees with its determiner, and either may be mended', () => {
  check('It has a pattern «variables→variable» in it.', '“a” is singular');
  check('«These→This» file is empty.', '“These” is plural');
  check('Open these «file→files».', '“these” is plural');
  check('We checked every «items→item» twice.', '“every” is singular');
  check('It opens one of the «window→windows».', '“one” picks from a plural');
  passes('She bought a sports car and a few books.');
});

test('a verb agrees with its subject, whatever stands between them', () => {
  check('The imports «makes→make» it slow.', '“imports” is plural');
  check('The list of names «are→is» on the desk.', '“list” is singular');
  check('The files that we opened «is→are» empty.', '“files” is plural');
  check('The server (an old one) often «have→has» trouble.', '“server” is singular');
  check('The tests, of course, «was→were» slow.', '“tests” is plural');
  check('We left, and the new lamps «was→were» on.', '“lamps” is plural');
  check('It drops the rows that «is→are» empty.', '“rows” is plural');
  check('There «is→are» many ways.', '“is” is singular');
  check("She «don't→doesn't» know.", '“She” is singular');
  check('I «is→am» late.', '“I” is in the first person', 'person');
});

test('a verb has the form that its auxiliary or “to” takes', () => {
  check('It can «goes→go» wrong.', '“can” takes the plain form of a verb', 'form');
  check('He has «went→gone» home.', '“has” takes a past participle', 'form');
  check('It did not «worked→work».', '“did” takes the plain form of a verb', 'form');
  check('The parcel was «send→sent» today.', '“was” takes a participle', 'form');
  check('We need to «running→run» it.', '“to” takes the plain form of a verb here', 'form');
});

test('what only looks like a clash is none', () => {
  passes('The file name is long.');
  passes('A number of users are here.');
  passes('The committee have agreed.');
  passes('The cat and the dog are here.');
  passes('Sorting the imports makes it slow.');
  passes('We require that the user have a key.');
  passes('If he were here, we would go.');
  passes('Does the user need a key?');
  passes('We look forward to seeing you.');
  passes('It is more than she had wanted.');
  passes('\ufffc are slow, but \ufffc is fast.');
});

test('only real inflections are offered, and a far controller is not blamed', () => {
  const offered = (text) => agreement.clashesIn(sentence(text)).flatMap((clash) => fixesOf(clash, sentence(text)));
  assert.deepEqual(offered('He have it.'), ['2 has']);
  assert.deepEqual(offered('He has went home.'), ['3 gone']);
  assert.deepEqual(offered('The list of names are here.'), ['5 is', '2 lists']);
  assert.deepEqual(offered('The list of all the old names are here.'), ['8 is']);
});

test('the measures tell the readings apart, on either word of a clash', () => {
  const measures = (marked, name) =>
    agreement.measures(contextOf(marked)).map((features) => Math.sign(features[AGREEMENT_FEATURES.indexOf(name)]));
  assert.deepEqual(measures('The list of names «are→is» on the desk.', 'subjectClash'), [1, 0]);
  assert.deepEqual(measures('The list of names «are→is» on the desk.', 'agreements'), [0, 1]);
  assert.deepEqual(measures('Open «these→this» file now.', 'determinerClash'), [1, 0]);
  assert.deepEqual(measures('They «can→can be» sent today.', 'auxiliaryClash'), [1, 0]);
  assert.deepEqual(measures('«Then→Than» he have it.', 'nearbyClash'), [1, 1]);
});

test('a clash depends only on the terms from 17 left to 4 right of its controlled word', () => {
  const pieces = `the list|of the old names|in these file|are|is|he have|can goes|that|and|,|(|)|“|”|well-known|sets
    |up-to-date|The users|which makes|of tests|to|often`.split(/\s*\|/);
  let seen = 0;
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { minLength: 15, maxLength: 30 }), (chosen) => {
      const terms = sentence(chosen.join(' '));
      const whole = agreement.clashesIn(terms);
      seen += whole.length;
      for (let index = 0; index < terms.length; index++) {
        const from = Math.max(0, index - 17);
        const inWindow = agreement
          .clashesIn(terms.slice(from, index + 5))
          .map((clash) => ({ ...clash, controller: clash.controller + from, controlled: clash.controlled + from }));
        const here = ({ controlled }) => controlled === index;
        assert.deepEqual(inWindow.filter(here), whole.filter(here));
      }
    }),
    { seed: 1, numRuns: 30 },
  );
  assert.ok(seen > 30);
});

test('a sentence may be of any length', () => {
  assert.deepEqual(agreement.clashesIn([]), []);
  assert.equal(agreement.clashesIn(sentence('he have it but '.repeat(2000))).length, 2000);
});

test('a fault in the rule file is named', () => {
  const refuses = (line, message) => assert.throws(() => readAgreementRules(line, ['a', 'NN']), message);
  refuses('agree determiner is odd -> ^ an Head[sg]', /agreement\.txt: an is not defined/);
  refuses('agree gender is odd -> ^ a Head[sg]', /no kind of agreement "gender"/);
  refuses('agree determiner is odd -> ^ a Head[dual]', /no feature value "dual"/);
  refuses('agree determiner is odd -> ^ a NN', /ends with NN, which has no feature/);
  refuses('Head NN', /expected -> after Head/);
});
