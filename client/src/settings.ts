import { workspace } from 'vscode';
import type { ConfigurationParams } from 'vscode-languageclient';

/** The language client looks settings up by URI alone, which misses those given for one language, as in `"[markdown]": { … }`. */
export function settingsByLanguage({ items }: ConfigurationParams): unknown[] {
  return items.map(({ scopeUri, section }) => {
    const document = workspace.textDocuments.find(({ uri }) => uri.toString() === scopeUri);
    return workspace.getConfiguration(undefined, document).get(section ?? '') ?? null;
  });
}
