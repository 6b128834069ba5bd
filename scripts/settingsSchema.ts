import { contributes } from '../package.json';
import { PERSONAL_SETTINGS, SETTINGS_SECTION, SETTINGS_VERSION } from '../shared/settings';

/** The JSON schema of .stet/settings.json. It is made from the manifest, so that each setting is described once. */
export function settingsSchema(): object {
  const settings = Object.entries(contributes.configuration.properties).flatMap(([id, declared]) => {
    const name = id.slice(SETTINGS_SECTION.length + 1);
    const { markdownDescription, ...schema } = declared as Record<string, unknown>;
    if (PERSONAL_SETTINGS.includes(name)) return [];
    // VS Code's links to other settings mean nothing in a schema.
    const description = String(markdownDescription).replace(/`#stet\.(\w+)#`/g, '`$1`');
    return [[name, { description, ...schema, scope: undefined }] as const];
  });
  const properties = Object.fromEntries(settings.map(([name]) => [name, { $ref: `#/definitions/${name}` }]));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: "A project's settings for Stet",
    type: 'object',
    allowComments: true,
    allowTrailingCommas: true,
    properties: {
      $schema: { type: 'string' },
      version: { description: "The version of this file's format.", enum: [SETTINGS_VERSION] },
      exclude: {
        description: 'The files to leave out, as lines of a .gitignore beside the .stet folder would name them.',
        type: 'array',
        items: { type: 'string' },
      },
      ...properties,
      languages: {
        description: 'Settings for one language, such as markdown or python, which win over the general ones.',
        type: 'object',
        additionalProperties: {
          type: 'object',
          properties: { ...properties, learnProjectTerms: undefined },
          additionalProperties: false,
        },
      },
    },
    additionalProperties: false,
    definitions: Object.fromEntries(settings),
  };
}
