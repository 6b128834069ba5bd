/* eslint-disable @typescript-eslint/no-require-imports -- Only `require` both defers evaluation and is synchronous. */

/** Modules that are evaluated on first use, so that the server's start pays for none of them. */
export const lazy = {
  asciidoc: (): typeof import('./asciidoc/asciidoc') => require('./asciidoc/asciidoc'),
  code: (): typeof import('./code/code') => require('./code/code'),
  commitMessage: (): typeof import('./commitMessage') => require('./commitMessage'),
  html: (): typeof import('./html/html') => require('./html/html'),
  htmlLibraries: (): typeof import('./htmlLibraries') => require('./htmlLibraries'),
  latex: (): typeof import('./latex/latex') => require('./latex/latex'),
  markdown: (): typeof import('./markdown/markdown') => require('./markdown/markdown'),
  rst: (): typeof import('./rst/rst') => require('./rst/rst'),
  typst: (): typeof import('./typst/typst') => require('./typst/typst'),
};
