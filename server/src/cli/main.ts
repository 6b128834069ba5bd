#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { runProgram } from './program';
import { serveAsWorker } from './workers';

if (isMainThread) void runProgram();
else serveAsWorker();
