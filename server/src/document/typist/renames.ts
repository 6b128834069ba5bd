import type { RenameResult } from '../../../../shared/messages';
import type { Finding, Fix } from '../../engine';
import { shifted } from '../../text/span';
import { choicesOf, type Note } from './corrections';
import { correctionOf, widened, type Change } from './fixes';
import type { ApplyEdit } from './ownEdits';
import type { TypedDocument } from './typedDocument';

export interface RenameHost {
  readonly applyEdit: ApplyEdit;
  /** Asks the editor to rename the symbol that the fix is in. It is missing if the editor cannot be asked. */
  readonly rename?: (fix: Fix) => Promise<RenameResult>;
}

/** Mends a word of an identifier in every use of the name. */
export class Renames {
  constructor(
    private readonly document: TypedDocument,
    private readonly host: RenameHost,
    private readonly note: Note,
  ) {}

  /** Whether the finding's fixes are made by renaming. */
  handles(finding: Finding): boolean {
    return this.host.rename !== undefined && this.document.identifierOf(finding) !== undefined;
  }

  /** The fix, made to cover the whole name. */
  wholeNameFix(finding: Finding, fix: Fix): Fix {
    return widened(this.document.text, fix, this.document.identifierOf(finding) ?? finding);
  }

  /** Gives undefined if a key got in first. Where the language has no rename, it changes the uses in this file. */
  async apply(finding: Finding, fix: Fix): Promise<Change | undefined> {
    const { text, version } = this.document;
    const names = { ...correctionOf(text, this.wholeNameFix(finding, fix)), position: text.positionAt(fix.start) };
    const [picked, first] = [correctionOf(text, fix), correctionOf(text, finding.fixes[0])];
    const uses = this.inEveryUse(finding, fix);
    const result = await this.host.rename?.(fix);
    if (result?.outcome === 'refused') return { ...names, how: { kind: 'refused', reason: result.reason } };
    const isRenamed = result?.outcome === 'renamed';
    const fallsBack = result?.outcome === 'unavailable' && this.document.version === version;
    if (!isRenamed && !(fallsBack && (await this.host.applyEdit(uses, 'Rename')))) return undefined;
    this.note('picked', picked, choicesOf(picked, first));
    return { ...names, how: isRenamed ? { kind: 'renamed' } : { kind: 'uses', count: uses.length } };
  }

  private inEveryUse(finding: Finding, fix: Fix): Fix[] {
    const { document } = this;
    const placeOf = (each: Finding): string | undefined => {
      const name = each.typed === finding.typed ? document.identifierOf(each) : undefined;
      return name && `${each.start - name.start} ${document.text.textOf(name)}`;
    };
    const place = placeOf(finding);
    return document
      .findings()
      .filter((each) => placeOf(each) === place)
      .map(({ start }) => ({ ...shifted(fix, start - finding.start), text: fix.text }));
  }
}
