const DOCUMENTS = {
  plaintext: [
    'text',
    '.txt .text readme authors changelog changes contributing copying licence license news notice todo',
  ],
  markdown: [
    'gfm pandoc rmd quarto prompt instructions chatmode chatagent skill',
    '.md .markdown .mdown .mkd .rmd .qmd',
  ],
  mdx: ['markdown.mdx', '.mdx'],
  html: ['xhtml mhtml htmldjango django-html handlebars', '.html .htm .xhtml .hbs'],
  vue: ['', '.vue'],
  svelte: ['', '.svelte'],
  astro: ['', '.astro'],
  xml: ['nxml docbk docbook dita', '.xml .dbk .docbook .dita .ditamap .resx'],
  jupyter: ['', '.ipynb'],
  org: ['', '.org'],
  latex: ['tex plaintex plain-tex LaTeX', '.tex .ltx .latex'],
  restructuredtext: ['rst', '.rst .rest .rst.txt'],
  asciidoc: ['adoc asciidoctor', '.adoc .asciidoc'],
  typst: ['', '.typ'],
  'git-commit': ['gitcommit', 'commit_editmsg merge_msg squash_msg tag_editmsg'],
  scminput: ['', ''],
} as const;

const PROGRAMS = {
  c: ['', '.c'],
  clojure: ['clojurescript clojurec', '.clj .cljs .cljc .edn'],
  cmake: ['', '.cmake cmakelists.txt'],
  cpp: ['c++ cuda cuda-cpp', '.cpp .cc .cxx .h .hpp .hh .hxx .cu .ino'],
  csharp: ['cs c-sharp', '.cs .csx'],
  css: ['', '.css'],
  dart: ['', '.dart'],
  dockerfile: ['', '.dockerfile dockerfile containerfile'],
  elixir: ['', '.ex .exs'],
  erlang: ['', '.erl .hrl'],
  fsharp: ['f#', '.fs .fsi .fsx'],
  go: ['', '.go'],
  groovy: ['', '.groovy .gradle jenkinsfile'],
  haskell: ['', '.hs'],
  java: ['', '.java'],
  javascript: ['js js2', '.js .mjs .cjs'],
  javascriptreact: ['jsx javascript.jsx', '.jsx'],
  jsonc: ['json5', '.jsonc .json5'],
  julia: ['', '.jl'],
  kotlin: ['', '.kt .kts'],
  less: ['', '.less'],
  lisp: ['elisp emacs-lisp commonlisp common-lisp scheme racket', '.lisp .el .scm .rkt'],
  lua: ['luau', '.lua .luau'],
  makefile: ['make', '.mk makefile gnumakefile'],
  matlab: ['octave', ''],
  nix: ['', '.nix'],
  'objective-c': ['objc', '.m'],
  'objective-cpp': ['objcpp', '.mm'],
  ocaml: ['tuareg', '.ml .mli'],
  perl: ['cperl', '.pl .pm .pod'],
  php: ['', '.php'],
  powershell: ['ps1', '.ps1 .psm1 .psd1'],
  proto: ['proto3 protobuf', '.proto'],
  python: ['', '.py .pyi .pyw'],
  r: ['ess-r', '.r'],
  ruby: ['', '.rb .rake .gemspec gemfile rakefile'],
  rust: ['rustic', '.rs'],
  scala: ['', '.scala .sbt'],
  scss: ['', '.scss'],
  shellscript: ['sh bash zsh', '.sh .bash .zsh .bashrc .zshrc'],
  solidity: ['', '.sol'],
  sql: ['mysql plsql', '.sql'],
  swift: ['', '.swift'],
  terraform: ['hcl', '.tf .tfvars .hcl'],
  toml: ['conf-toml', '.toml'],
  typescript: ['', '.ts .mts .cts'],
  typescriptreact: ['tsx typescript.tsx', '.tsx'],
  vb: ['vbnet', '.vb .vbs'],
  yaml: ['dockercompose github-actions-workflow yaml.docker-compose yaml.ansible ansible', '.yaml .yml'],
  zig: ['', '.zig'],
} as const;

/**
 * The languages that have a format, by VS Code's id. Each has the other ids that editors send for it (VS Code, Neovim,
 * Helix, Emacs), and its files: an extension starts with a full stop, and anything else is a whole name.
 */
export const LANGUAGES = { ...DOCUMENTS, ...PROGRAMS } satisfies Record<
  string,
  readonly [otherIds: string, files: string]
>;

export type Language = keyof typeof LANGUAGES;

/** Whether the language's prose is in its comments. */
export function isProgram(language: Language | undefined): boolean {
  return language !== undefined && language in PROGRAMS;
}

export function isMarkdown(language: Language | undefined): boolean {
  return language === 'markdown' || language === 'mdx';
}

/** Whether the language is HTML with code in it that makes up part of a program's screen. */
export function isComponent(language: Language | undefined): boolean {
  return language === 'vue' || language === 'svelte' || language === 'astro';
}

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

/** Undefined for an id that has no format. */
export function languageOf(languageId: string): Language | undefined {
  return BY_ID.get(languageId);
}
