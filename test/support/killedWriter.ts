// Adds a word to a dictionary, and is killed on reaching the file function that is named.
import fs from 'node:fs';
import { addWord } from '../../server/src/store/userDictionary';

const [path, word, fatal] = process.argv.slice(2);
const { writeSync } = fs;
fs[fatal] = (descriptor, bytes) => {
  if (fatal === 'writeSync') writeSync(descriptor, bytes.subarray(0, bytes.length / 2));
  process.kill(process.pid, 'SIGKILL');
};
void addWord(path, word, console.error);
