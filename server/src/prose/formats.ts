import type { CodeOptions, Format } from './format';
import { languageOf } from './languages';
import { plainText } from './plainText';

/* eslint-disable @typescript-eslint/no-require-imports -- Only `require` both defers evaluation and is synchronous. */
/** The readers are evaluated on first use, so that the server's start pays for none of them. */
const lazy = {
  asciidoc: (): typeof import('./asciidoc/asciidoc') => require('./asciidoc/asciidoc'),
  code: (): typeof import('./code/code') => require('./code/code'),
  commitMessage: (): typeof import('./commitMessage') => require('./commitMessage'),
  html: (): typeof import('./html/html') => require('./html/html'),
  latex: (): typeof import('./latex/latex') => require('./latex/latex'),
  markdown: (): typeof import('./markdown/markdown') => require('./markdown/markdown'),
  notebook: (): typeof import('./notebook/notebook') => require('./notebook/notebook'),
  org: (): typeof import('./org/org') => require('./org/org'),
  rst: (): typeof import('./rst/rst') => require('./rst/rst'),
  typst: (): typeof import('./typst/typst') => require('./typst/typst'),
  xml: (): typeof import('./xml/xml') => require('./xml/xml'),
};

export function formatOf(languageId: string, options: CodeOptions = {}): Format {
  const language = languageOf(languageId) ?? 'plaintext';
  switch (language) {
    case 'plaintext':
      return plainText;
    case 'markdown':
    case 'mdx':
      return lazy.markdown()[language];
    case 'html':
    case 'vue':
    case 'svelte':
    case 'astro':
      return lazy.html().page(language, options);
    case 'xml':
      return lazy.xml().xml;
    case 'jupyter':
      return lazy.notebook().notebook;
    case 'org':
      return lazy.org().org;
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
