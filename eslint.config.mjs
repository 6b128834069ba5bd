import js from '@eslint/js';
import stylistic from '@stylistic/eslint-plugin';
import { defineConfig } from 'eslint/config';
import { require } from 'tsx/cjs/api';
import tseslint from 'typescript-eslint';

const { importRules } = require('./scripts/importRules.ts', import.meta.url);

const inServer = (...names) => names.map((name) => `server/src/${name}`);
const inEngine = (...names) => inServer(...names.map((name) => `engine/${name}`));

/** The one order of layers, lowest first. Each may import only those before it. */
const LAYERS = [
  'shared',
  'client',
  ...inServer('text'),
  ...inEngine('finding.ts', 'options.ts'),
  ...inEngine('tables', 'kernel', 'lexicon', 'tokens', 'candidates', 'scoring', 'findings', 'check', 'index.ts'),
  ...inServer('prose', 'document', 'store', 'lsp', 'training', 'evaluation', 'cli'),
  'scripts',
  'bench',
  'test',
  'eslint.config.mjs',
];

const folder = (name, message) => ({ group: [`**/${name}/**`], message });
const client = folder('client', 'The client and the server meet only in shared/.');
const lsp = folder('lsp', 'Only the language server speaks the protocol.');
const training = folder('training', 'The command ships without the training code.');
const editors = { group: ['vscode', 'vscode-*'], message: 'Only the client and the LSP adapter know of editors.' };
const editorsButLineCounting = { ...editors, group: [...editors.group, '!vscode-languageserver-textdocument'] };
const node = { group: ['node:*'], message: 'This layer is pure: it takes and gives plain data.' };
const forbid = (folders, ...patterns) => ({
  files: [`server/src/${folders}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: [client, ...patterns] }] },
});

export default defineConfig(
  { ignores: ['dist', 'coverage', '.vscode-test', '.training', 'server/src/engine/kernel/binary.js'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    plugins: { '@stylistic': stylistic, imports: { rules: importRules(LAYERS) } },
    rules: { 'imports/layers': 'error', 'imports/no-circle': 'error', '@stylistic/max-len': ['error', { code: 120 }] },
  },
  {
    files: ['{bench,client,server,shared,scripts}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  // A test's name, and the text that it checks, are easier to read and to search for in one piece.
  {
    files: ['test/**'],
    rules: { '@stylistic/max-len': ['error', { code: 120, ignoreStrings: true, ignoreTemplateLiterals: true }] },
  },
  forbid('*'),
  forbid('{text,engine,prose}', editors, node),
  forbid('{document,store}', editors),
  forbid('{training,evaluation}', lsp, editors),
  forbid('cli', lsp, training, editorsButLineCounting),
);
