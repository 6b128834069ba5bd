import type { Engine, Finding, Span } from '../../engine';
import type { SourceText } from '../../text/sourceText';
import { cover } from '../../text/span';
import { CheckedDocument, type CodeOptions } from '../checkedDocument';
import { Directives } from './directives';
import { IgnoredText, type PatternOptions } from './ignoredText';
import type { TextEdit } from '../../text/textEdit';

export type DocumentOptions = PatternOptions & CodeOptions;

/** A checked document without the findings that its directives and the user's patterns hide. */
export class DirectedDocument extends CheckedDocument {
  private readonly directives = new Directives(this.source);
  private readonly ignored: IgnoredText;
  private patternsAsOf = 0;
  private isTyping = false;

  constructor(engine: Engine, languageId: string, text: string | SourceText, options: DocumentOptions) {
    super(engine, languageId, text, options);
    this.ignored = new IgnoredText(this.source, options);
  }

  override get revision(): number {
    return super.revision + this.directives.revision + this.ignored.revision;
  }

  override edit(change: TextEdit): void {
    super.edit(change);
    this.directives.edit(change);
    this.ignored.edit(change);
  }

  override setTyping(caret: number | undefined): void {
    super.setTyping(caret);
    this.isTyping = caret !== undefined;
  }

  override check(budget = Infinity): boolean {
    while (!this.readDirectives()) if (budget < Infinity) return false;
    return super.check(budget);
  }

  override findingsAt(span: Span): readonly Finding[] {
    return super.findingsAt(span).filter((finding) => {
      // The first fix may be applied unasked, so it must not reach into hidden text either.
      const reach = cover(finding, finding.fixes.at(0));
      return !this.directives.hides(finding, reach) && !this.ignored.overlaps(reach);
    });
  }

  private readDirectives(): boolean {
    if (!this.directives.read()) return false;
    if (this.patternsAsOf !== this.directives.revision) this.ignored.useWritten(this.directives.patterns);
    this.patternsAsOf = this.directives.revision;
    return this.ignored.search(this.isTyping);
  }
}
