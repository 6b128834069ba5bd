import type { CodeOptions, Format } from './format';
import { type Language, LANGUAGES } from './languages';
import { lazy } from './lazy';
import { plainText } from './plainText';

const BY_ID = new Map<string, Language>();
const BY_FILE = new Map<string, Language>();
for (const language of Object.keys(LANGUAGES) as Language[]) {
  const [otherIds, files] = LANGUAGES[language];
  for (const id of `${language} ${otherIds}`.trim().split(' ')) BY_ID.set(id, language);
  if (files !== '') for (const file of files.split(' ')) BY_FILE.set(file, language);
}

/** The languageIds that have a format. Any other is read as plain text. */
export const LANGUAGE_IDS: readonly string[] = [...BY_ID.keys()];

/** VS Code's id for a file's name or path, or undefined if there is no format for it. */
export function languageIdOf(fileName: string): string | undefined {
  const name = fileName.slice(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1).toLowerCase();
  let language = BY_FILE.get(name);
  for (let dot = name.indexOf('.'); !language && dot >= 0; dot = name.indexOf('.', dot + 1))
    language = BY_FILE.get(name.slice(dot));
  return language ?? (name.startsWith('dockerfile.') ? 'dockerfile' : undefined);
}

/** The language that an editor's id stands for. */
export function languageOf(languageId: string): Language {
  return BY_ID.get(languageId) ?? 'plaintext';
}

export function formatOf(languageId: string, options: CodeOptions = {}): Format {
  const language = languageOf(languageId);
  switch (language) {
    case 'plaintext':
      return plainText;
    case 'markdown':
    case 'mdx':
      return lazy.markdown()[language];
    case 'html':
      return lazy.html().html;
    case 'latex':
      return lazy.latex().latex;
    case 'restructuredtext':
      return lazy.rst().restructuredText;
    case 'asciidoc':
      return lazy.asciidoc().asciidoc;
    case 'typst':
      return lazy.typst().typst;
    case 'git-commit':
    case 'scminput':
      return lazy.commitMessage().commitMessage(options.commentPrefix);
    default:
      return lazy.code().code(language, options);
  }
}
