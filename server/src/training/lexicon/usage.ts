import { scan } from '../../engine/tokens';
import { keyOf } from '../../engine/lexicon';
import { Shape, Sym, endsSentence } from '../../engine/tables';
import { sectionText, textSection } from '../../engine/kernel';
import type { Stage, StageContext } from '../stageContext';

/** How the corpus uses one spelling. */
export interface CorpusUsage {
  count: number;
  editedCount: number;
  technicalCount: number;
  /** One bit for each edited file that has it. */
  sources: number;
  /** Its uses inside a sentence of edited or technical text, by shape. */
  shapes: [lower: number, capitalised: number, upper: number];
  afterA: number;
  afterAn: number;
}

export const unused = (): CorpusUsage => ({
  count: 0,
  editedCount: 0,
  technicalCount: 0,
  sources: 0,
  shapes: [0, 0, 0],
  afterA: 0,
  afterAn: 0,
});

export const countUsage: Stage = ({ corpus, work, report }) => {
  const usages = new Map<string, CorpusUsage>();
  let sourceCount = 0;
  for (const { edited, technical, counted } of corpus.prose()) {
    const source = edited ? 1 << sourceCount++ : 0;
    // Chat and forums drop capitals that they know to be due. Projects show how their terms are written.
    const isCareful = edited || technical;
    for (const paragraph of counted) {
      let previous = '';
      let inside = false;
      scan(
        paragraph,
        { start: 0, end: paragraph.length },
        {
          word(start, end, shape) {
            const key = keyOf(paragraph.slice(start, end));
            let usage = usages.get(key);
            // The copy lets go of the paragraph that a slice would keep alive.
            if (!usage) usages.set([...key].join(''), (usage = unused()));
            usage.count++;
            usage.sources |= source;
            if (edited) usage.editedCount++;
            if (technical) usage.technicalCount++;
            if (isCareful && inside && shape !== Shape.Mixed) usage.shapes[shape]++;
            if (isCareful && previous === 'a') usage.afterA++;
            if (isCareful && previous === 'an') usage.afterAn++;
            previous = shape === Shape.Lower || !inside ? key : '';
            inside = true;
          },
          other(_start, _end, symbol) {
            previous = '';
            inside &&= !endsSentence(symbol) && symbol !== Sym.OpenQuote && symbol !== Sym.Colon;
          },
        },
      );
    }
  }
  report(`${usages.size} spellings`);
  work.write('usage', { json: textSection(JSON.stringify([...usages])) });
};

export function readUsage({ work }: StageContext): Map<string, CorpusUsage> {
  return new Map(JSON.parse(sectionText(work.read<{ json: Uint8Array }>('usage').json)) as [string, CorpusUsage][]);
}
