import { sectionText } from '../kernel';
import { keyOf } from '../lexicon';

export interface ReminderSections {
  /** JSON: by word, what to say of it where it is the fix for a well-known confusion. */
  reminders: Uint8Array;
}

/** The one-line reminders of `server/rules/confusions.txt`. */
export class Reminders {
  private byKey?: Map<string, string>;

  constructor(private readonly sections: ReminderSections) {}

  of(fix: string): string | undefined {
    this.byKey ??= new Map(Object.entries(JSON.parse(sectionText(this.sections.reminders)) as Record<string, string>));
    const reminder = this.byKey.get(keyOf(fix));
    return reminder && `“${fix}” ${reminder}.`;
  }
}
