import { modelFiles } from './headStart';
import { createConnection } from 'vscode-languageserver/node';
import { serve } from './serve';
import { PromptReader, PromptWriter, standardInput } from './stdio';

const overStdio = process.argv.includes('--stdio');
serve(
  overStdio ? createConnection(new PromptReader(standardInput), new PromptWriter(process.stdout)) : createConnection(),
  modelFiles,
);
