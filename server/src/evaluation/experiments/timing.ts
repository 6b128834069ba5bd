import { DEFAULT_OPTIONS, type Engine, type Finding, createEngine } from '../../engine';
import { reachLeft } from '../../engine/tokens';
import { CheckedDocument } from '../../document/checkedDocument';
import type { LabelledRow } from '../../text/labelledRows';
import { countWords, marks, repairs } from '../score';
import { type Table, mean, perThousand, percent } from '../tables';
import type { Experiment } from './experiment';
import { realErrors } from './material';

const SIZES = [
  ...[0, 1, 2, 3, 4, 8].map((lag) => ({ lag, breadth: reachLeft(DEFAULT_OPTIONS) + 1 + lag })),
  { lag: 2, breadth: 5 },
  { lag: 8, breadth: 24 },
];
const WAITS = [0, 1, 2, 3, 4, 6];
const KINDS = { 'non-words': 'nonword', 'real words': 'realword' };

interface Replay {
  /** For each error that ends with its right fix first, how many words were typed before that fix stayed first. */
  readonly waits: { kind: string; words: number }[];
  /** Squiggles on right text that came and went. */
  flickers: number;
}

/** Types the row a key at a time, and then lets the caret leave. */
function type(engine: Engine, row: LabelledRow, replay: Replay): void {
  const { text, edits } = row;
  const document = new CheckedDocument(engine, row.languageId ?? 'plaintext', '');
  const rightSince = edits.map((): number | undefined => undefined);
  const alarms = new Set<number>();
  let squiggles: Finding[] = [];
  for (let typed = 1; typed <= text.length + 1; typed++) {
    if (typed <= text.length) document.edit({ start: typed - 1, end: typed - 1, text: text[typed - 1] });
    document.setTyping(typed <= text.length ? typed : undefined);
    document.check();
    squiggles = document.findings().filter(({ verdict }) => verdict === 'suggest');
    for (const squiggle of squiggles) if (!edits.some((error) => marks(squiggle, error))) alarms.add(squiggle.start);
    for (const [i, error] of edits.entries()) {
      const isRight = squiggles.some((squiggle) => marks(squiggle, error) && repairs(row, squiggle.fixes[0], error));
      rightSince[i] = isRight ? (rightSince[i] ?? typed) : undefined;
    }
  }
  for (const [i, { kind, end }] of edits.entries())
    if (rightSince[i]) replay.waits.push({ kind, words: countWords(text.slice(end, rightSince[i])) });
  replay.flickers += [...alarms].filter((start) => !squiggles.some((squiggle) => squiggle.start === start)).length;
}

/** Bowden's experiment on when the right candidate comes as keys are replayed, and on what a shorter lag costs. */
export const timing: Experiment = ({ model, corpus }) => {
  // Inline code is prose until its closing mark is typed, which would pass for flicker.
  const rows = realErrors(corpus).filter(({ text }) => !text.includes('`'));
  const replayed = (engine: Engine): Replay => {
    const replay: Replay = { waits: [], flickers: 0 };
    for (const row of rows) type(engine, row, replay);
    return replay;
  };
  const errors = rows.flatMap(({ edits }) => edits);
  const words = rows.reduce((sum, { text }) => sum + countWords(text), 0);
  const within = ({ waits }: Replay, most: number): Table['rows'][number] =>
    Object.fromEntries(
      Object.entries(KINDS).map(([name, kind]) => [
        name,
        percent(
          waits.filter((wait) => wait.kind === kind && wait.words <= most).length,
          errors.filter((error) => error.kind === kind).length,
        ),
      ]),
    );

  const usual = replayed(createEngine(model));
  const bySize = SIZES.map((size) => {
    const replay = replayed(createEngine(model, size));
    const waits = replay.waits.filter(({ kind }) => kind === KINDS['real words']).map((wait) => wait.words);
    return {
      ...size,
      ...within(replay, Infinity),
      'wait for a real word': mean(
        waits.reduce((a, b) => a + b, 0),
        waits.length,
      ),
      flicker: perThousand(replay.flickers, words),
    };
  });
  return [
    {
      title: 'Right first fixes, as typing goes on',
      rows: WAITS.map((wait) => ({ 'words typed since': wait, ...within(usual, wait) })),
      plot: { name: 'timing', columns: Object.keys(KINDS) },
    },
    { title: 'Typing, by purview', rows: bySize },
    { title: 'Typed', rows: [{ errors: errors.length, keys: rows.reduce((sum, { text }) => sum + text.length, 0) }] },
  ];
};
