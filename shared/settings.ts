/** The server reads the whole section, and package.json describes it to the user. */
export const SETTINGS_SECTION = 'stet';
/** The cSpell extension's section, whose words count whether or not it is installed. */
export const CSPELL_SECTION = 'cSpell';

/** These concern one writer's hands or privacy, so a project's file of settings cannot give them. */
export const PERSONAL_SETTINGS: readonly string[] = ['autoCorrect', 'learnHabits', 'keystrokeLog', 'keyboard'];

/** The version of the format of a project's file of settings. A file that gives none has version 1. */
export const SETTINGS_VERSION = 1;
