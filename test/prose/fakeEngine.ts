import type { Engine, Finding, Paragraph } from '../../server/src/engine';

const MEANT = new Map(
  Object.entries({
    teh: 'the',
    wrod: 'word',
    Remtoe: 'Remote',
    Rmote: 'Remote',
    eRmote: 'Remote',
    "dosn't": "doesn't",
    'dosn’t': 'doesn’t',
    dont: "don't",
    witha: 'with a',
    aword: 'word',
  }),
);
/** Is flagged only while the document has it once, so that one paragraph's edit changes another's findings. */
const JARGON = 'zorp';

function flag(prose: string, typingAt: number | undefined, jargonCount: number): Finding[] {
  const findings: Finding[] = [];
  const add = (start: number, typed: string, text: string) => {
    const end = start + typed.length;
    if (typingAt !== undefined && typingAt >= start && typingAt <= end) return;
    const fixes = [{ start, end, text }];
    const rest = { confidence: 1, sure: true, sureAtRest: true, ...(/\s/.test(typed) ? {} : { unknownWord: typed }) };
    findings.push({ start, end, typed, fixes, verdict: 'suggest', kind: 'misspelling', message: 'Wrong.', ...rest });
  };
  for (const { 0: typed, index } of prose.matchAll(/\b(?:[Tt]he\s+the|nev\s+er)\b|[\p{L}\p{M}'’]{1,99}/gu)) {
    if (/\s/.test(typed)) add(index, typed, typed.startsWith('nev') ? 'never' : typed.slice(0, 3));
    else if (MEANT.has(typed)) add(index, typed, MEANT.get(typed) ?? '');
    else if (typed === JARGON && jargonCount === 1) add(index, typed, 'zero');
  }
  return findings;
}

/** Flags a few chosen words. Like the real engine it judges within a budget, and records what it was asked to do. */
export function fakeEngine() {
  const log = { added: 0, removed: 0, cuts: 0, texts: [] as string[] };
  const engine: Engine = {
    review() {
      const changed = new Set<Paragraph>();
      const withJargon = new Set<Paragraph>();
      let jargonCount = 0;
      return {
        takeChanged() {
          const taken = [...changed];
          changed.clear();
          return taken;
        },
        addParagraph() {
          let [prose, pending, ownJargon, removed] = ['', 0, 0, false];
          let typingAt: number | undefined;
          const countJargon = (count: number) => {
            if (count === ownJargon) return;
            jargonCount += count - ownJargon;
            ownJargon = count;
            withJargon[count > 0 ? 'add' : 'delete'](paragraph);
            for (const other of withJargon) changed.add(other);
          };
          const paragraph: Paragraph = {
            setText(text, at) {
              if (removed) throw new Error('The paragraph was removed.');
              [prose, typingAt, pending] = [text, at, text.length];
              log.texts.push(text);
              countJargon(text.split(JARGON).length - 1);
            },
            judge(budget = Infinity) {
              const count = Math.min(budget, pending);
              pending -= count;
              if (pending > 0) log.cuts++;
              if (count > 0) changed.add(paragraph);
              return count;
            },
            findings: () => (pending > 0 ? [] : flag(prose, typingAt, jargonCount)),
            remove() {
              removed = true;
              log.removed++;
              countJargon(0);
            },
          };
          log.added++;
          return paragraph;
        },
      };
    },
  };
  return { engine, log };
}
