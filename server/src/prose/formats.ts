import type { CodeOptions, Format } from './format';
import { languageOf } from './languages';
import { lazy } from './lazy';
import { plainText } from './plainText';

export function formatOf(languageId: string, options: CodeOptions = {}): Format {
  const language = languageOf(languageId) ?? 'plaintext';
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
