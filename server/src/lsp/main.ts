import { modelFiles } from './headStart';
import { createConnection } from 'vscode-languageserver/node';
import { serve } from './serve';
import { PromptReader, PromptWriter } from './stdio';

const overStdio = process.argv.includes('--stdio');
serve(overStdio ? createConnection(new PromptReader(process.stdin), new PromptWriter(process.stdout)) : createConnection(), modelFiles);
