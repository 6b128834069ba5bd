import { jsonLines, row } from '../support/labelledRows';
import { sandbox } from '../support/sandbox';

export const ROWS = [
  'The parcel was «recieved→received:nonword» on Monday.',
  'We planted roses «inthe→in the:runon» garden.',
  'This river is much longer «then→than:realword» the other one.',
  'She walked to the «sta tion→station:split» alone.',
  // No checker could know this one.
  'I saw the «dog→cat:realword» yesterday.',
].map(row);

const SENTENCES = ['The baker', 'My sister', 'A stranger', 'Our teacher', 'The old sailor', 'His cousin'].flatMap(
  (who) =>
    [
      'opened the window',
      'carried a heavy basket',
      'painted the garden gate',
      'found some letters',
      'bought a small boat',
    ].flatMap((what) =>
      ['yesterday', 'in the morning', 'after dinner', 'last week', 'before the storm'].map(
        (when) => `${who} ${what} ${when}.`,
      ),
    ),
);

/** A corpus with just what the experiments read. */
export const smallCorpus = () =>
  sandbox({
    'errors/dev/commits.jsonl': jsonLines(ROWS.slice(0, 3)),
    'errors/dev/web.jsonl': jsonLines(ROWS.slice(3)),
    'errors/dev/clean.jsonl': jsonLines(SENTENCES.map(row)),
    'errors/train/commits.jsonl': jsonLines([row('I «beleive→believe:nonword» you.')]),
    'errors/train/projects.jsonl': jsonLines([row('It was «definately→definitely:nonword» a bug.')]),
    'errors/train/web.jsonl': jsonLines([row('It is «finaly→finally:nonword» over.')]),
    'errors/pairs/wikipedia.tsv': 'wierd\tweird\nuntill\tuntil\n',
    'errors/pairs/toefl.tsv': 'becuase\tbecause\n',
    'errors/pairs/evaluation-only/birkbeck.tsv': 'neccesary\tnecessary\nwindwo\twindow\n',
    // The first 500 paragraphs of a file are counted, and the next are held out.
    'prose/edited-tales.txt': [...Array.from({ length: 500 }, (_, i) => `Page ${i}`), ...SENTENCES].join('\n'),
  });
