/** The server reads the whole section, and package.json describes it to the user. */
export const SETTINGS_SECTION = 'stet';
