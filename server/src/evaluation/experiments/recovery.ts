import { DEFAULT_OPTIONS, createEngine } from '../../engine';
import { MAX_TRIGRAM_WORD_LENGTH, LetterTrigrams } from '../../engine/candidates';
import { score } from '../score';
import { perThousand, percent } from '../tables';
import type { Experiment } from './experiment';
import { mistype } from './generatedErrors';
import { birkbeckPairs, nonWordPairs, realErrors, realPairs, unseenSentences } from './material';
import { amongFirst, ranksAlone } from './ranks';

const GENERATED = 4000;

/** Bowden's experiment on the error rules against positional binary trigrams with reverse Damerau edits. */
export const recovery: Experiment = (context) => {
  const { model, corpus, random } = context;
  const birkbeck = birkbeckPairs(context);
  const words = random
    .shuffle(
      unseenSentences(corpus)
        .join(' ')
        .match(/\b(?!(.)\1)[a-z]{3,}\b/g) ?? [],
    )
    .slice(0, GENERATED);
  const sets = {
    'generated, one error': nonWordPairs(
      model.lexicon,
      words.map((meant) => ({ typed: mistype(meant, random), meant })),
    ),
    real: realPairs(context),
    Birkbeck: birkbeck,
  };
  const trigrams = new LetterTrigrams(model.lexicon);
  const alone = Object.entries(sets).map(([name, pairs]) => {
    const spotted = pairs.filter(({ typed }) => typed.length < MAX_TRIGRAM_WORD_LENGTH && !trigrams.allows(typed));
    const first = (method: 'spelling' | 'trigrams', some = pairs): number | null =>
      amongFirst(ranksAlone(model, [method], some), 1);
    return {
      'non-words': name,
      count: pairs.length,
      rules: first('spelling'),
      trigrams: first('trigrams'),
      spotted: percent(spotted.length, pairs.length),
      'rules, of spotted': first('spelling', spotted),
      'trigrams, of spotted': first('trigrams', spotted),
    };
  });

  const rows = realErrors(corpus);
  const others = DEFAULT_OPTIONS.recovery.filter((method) => method !== 'spelling');
  const inText = ([['spelling'], ['trigrams'], ['trigrams', 'spelling'], ['spelling', 'trigrams']] as const).map(
    (methods) => {
      const {
        kinds: { nonword },
        falseAlarms,
        words,
      } = score(createEngine(model, { recovery: [...others, ...methods] }), rows);
      return {
        recovery: methods.join(', '),
        'non-words': percent(nonword?.first, nonword?.errors),
        'false alarms': perThousand(falseAlarms, words),
      };
    },
  );
  return [
    { title: 'Right first fixes, with no context', rows: alone },
    { title: 'Right first fixes, by the whole engine', rows: inText },
  ];
};
