export const SETTINGS_SECTION = 'stet';

/** The `stet` section. package.json describes each setting to the user. */
export interface Settings {
  readonly enable: boolean;
}

export const DEFAULT_SETTINGS: Settings = { enable: true };

/** Reads whatever an editor sent for the section. A part that is missing or of the wrong type gets its default. */
export function readSettings(section: unknown): Settings {
  const { enable } = (section ?? {}) as Partial<Record<keyof Settings, unknown>>;
  return { enable: typeof enable === 'boolean' ? enable : DEFAULT_SETTINGS.enable };
}
