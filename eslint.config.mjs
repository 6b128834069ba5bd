import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const layers = (...names) => ({
  group: names.map((name) => `**/${name}/**`),
  message: 'Imports point one way: adapters → store and prose → engine.',
});
const editorLibraries = {
  group: ['vscode', 'vscode-*'],
  message: 'Only the client and the LSP adapter know of editors.',
};
const allButLineCounting = {
  ...editorLibraries,
  group: [...editorLibraries.group, '!vscode-languageserver-textdocument'],
};
const node = { group: ['node:*'], message: 'This layer is pure: it takes and gives plain data.' };
const forbid = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', '.vscode-test', '.training', 'server/src/engine/kernel/binary.js'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['{bench,client,server,shared,scripts}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  forbid(
    'server/src/engine/**',
    layers('prose', 'store', 'lsp', 'cli', 'training', 'evaluation'),
    editorLibraries,
    node,
  ),
  forbid('server/src/prose/**', layers('store', 'lsp', 'cli', 'training', 'evaluation'), editorLibraries, node),
  forbid('server/src/store/**', layers('lsp', 'cli', 'training', 'evaluation'), editorLibraries),
  forbid('server/src/lsp/**', layers('cli', 'training', 'evaluation')),
  forbid('server/src/cli/**', layers('lsp', 'training'), allButLineCounting),
  forbid('client/**', layers('server')),
);
