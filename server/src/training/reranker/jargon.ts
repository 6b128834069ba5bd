import type { Tables } from '../../engine/check';
import { sectionText } from '../../engine/kernel';
import { Lexicon, type LexiconSections, Morphology, type MorphologyData } from '../../engine/lexicon';
import { LetterGraph, NO_WORD, WordFlag } from '../../engine/tables';
import { keyAt } from '../../engine/tokens';
import type { Random } from '../random';
import { ExampleCollector } from './exampleCollector';
import type { Example } from './examples';

/** How often one term is shown, and what each showing weighs. */
const MAX_USES = 6;
const WEIGHT = 1;
const UNMARKED = 0.01;

/** A lexicon that has only the words of the word lists. */
class ListsOnlyLexicon extends Lexicon {
  override readonly graph: LetterGraph;

  constructor(sections: LexiconSections) {
    const flags = sections.flags.map((flag) => (flag & WordFlag.InWordList ? flag : WordFlag.Unsuggested));
    super({ ...sections, flags });
    this.graph = new (class extends LetterGraph {
      override wordAt(text: string, start?: number, end?: number): number {
        const word = super.wordAt(text, start, end);
        return flags[word] & WordFlag.InWordList ? word : NO_WORD;
      }
    })(sections.graph);
  }
}

/**
 * A user's project has jargon that the lexicon lacks, but the corpus's own jargon is in the lexicon. So the reranker is shown
 * the corpus's terms as if it had never met them.
 */
export class JargonCollector {
  private readonly collector: ExampleCollector;
  private readonly uses = new Map<string, number>();

  constructor(
    private readonly tables: Tables,
    sections: LexiconSections,
    misspellings: ReadonlySet<string>,
    random: Random,
  ) {
    const lexicon = new ListsOnlyLexicon(sections);
    const morphology = new Morphology(JSON.parse(sectionText(sections.morphology)) as MorphologyData, lexicon);
    this.collector = new ExampleCollector({ ...tables, lexicon, morphology }, misspellings, random);
  }

  get examples(): Example[] {
    return this.collector.doubtful;
  }

  add(paragraph: string): void {
    this.collector.addRight(paragraph, { doubtful: UNMARKED }, WEIGHT, ({ purview, token }) => {
      const key = keyAt(purview, purview.focus);
      if (token.word !== NO_WORD || this.tables.lexicon.graph.wordAt(key) === NO_WORD) return false;
      this.uses.set(key, (this.uses.get(key) ?? 0) + 1);
      return (this.uses.get(key) ?? 0) <= MAX_USES;
    });
  }
}
