import { CheckedDocument } from '../document/checkedDocument';
import { DEFAULT_OPTIONS, type EngineOptions, type Model, createEngine } from '../engine';
import { CandidateGenerator, type CandidateSet } from '../engine/candidates';
import { finalOdds } from '../engine/check';
import { fixOf } from '../engine/findings';
import { logSumExp } from '../engine/scoring';
import { NO_WORD } from '../engine/tables';
import { type Token, purviewAt, registerOf, sentencesOf, textAt, tokenise } from '../engine/tokens';
import { type Table, mean, percent, printTables } from './tables';

type Row = Table['rows'][number];

/** The typed reading of a focus and its candidates, each with its costs and the reranker's chance. */
function latticeRows(model: Model, options: EngineOptions, set: CandidateSet): Row[] {
  const { purview, typed, candidates } = set;
  const odds = [0, ...finalOdds(model, model.reranker.score(set, options))];
  return [typed, ...candidates].map((reading, i) => ({
    focus: i === 0 ? textAt(purview, purview.focus) : '',
    reading: fixOf(model.lexicon, purview, reading.edge).text,
    by: reading.edge.method,
    'error cost': mean(reading.edge.errorCost, 1),
    'decoder cost': mean(reading.cost, 1),
    'chance %': percent(Math.exp(odds[i] - logSumExp(odds)), 1),
  }));
}

function segmentRows({ grammar, lexicon }: Model, prose: string, tokens: readonly Token[]): Row[] {
  const { tags, segments } = grammar.describe(
    tokens.map((token) => ({ ...token, categories: token.word === NO_WORD ? 0 : lexicon.categories(token.word) })),
  );
  return segments.map(({ start, end, label }) => ({
    segment: label,
    'words and tags': tokens
      .slice(start, end)
      .flatMap((token, i) =>
        token.start < token.end ? [`${prose.slice(token.start, token.end)}/${tags[start + i]}`] : [],
      )
      .join(' '),
  }));
}

/** The lattice, tags, segments and scores of a sentence, and the findings that come of them. */
export function explain(model: Model, chosen: Partial<EngineOptions>, sentence: string): string {
  const options = { ...DEFAULT_OPTIONS, ...chosen };
  const generator = new CandidateGenerator(model, options);
  const lattice: Row[] = [];
  const segments: Row[] = [];
  for (const { tokens } of sentencesOf(tokenise(model.lexicon, sentence), true).filter(
    ({ tokens }) => tokens.length > 1,
  )) {
    segments.push(...segmentRows(model, sentence, tokens));
    for (const focus of tokens.keys()) {
      const purview = purviewAt(
        { prose: sentence, tokens, size: options, register: registerOf(sentence, false) },
        focus,
      );
      const set = generator.generate(purview, generator.status(purview));
      if (set) lattice.push(...latticeRows(model, options, set));
    }
  }
  const document = new CheckedDocument(createEngine(model, options), 'plaintext', sentence);
  document.check();
  const findings = document
    .findings()
    .map(({ verdict, kind, sure, message }) => ({ verdict, kind, sure: sure ? 'yes' : 'no', message }));
  return printTables(
    [
      // The title is released output, so it keeps its word for candidates.
      { title: 'Lattice: the words that have rivals', rows: lattice },
      { title: 'Grammar: the segments of the text as typed', rows: segments },
      { title: 'Findings', rows: findings.length > 0 ? findings : [{ verdict: 'accept' }] },
    ],
    'text',
  );
}
