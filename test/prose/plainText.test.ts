import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checksFor, open } from './helpers';

const { reads, fixes } = checksFor('plaintext');

test('paragraphs end at blank lines of any kind', () => {
  for (const lineBreak of ['\n', '\r\n', '\r'])
    reads('\none\n  two\n \t\n\nthree\n'.replaceAll('\n', lineBreak), 'one\ntwo', 'three');
});

test('bullets and underlined titles start a new paragraph', () => {
  reads(
    'Title\n=====\nBring:\n- rope and\n  tape\n2) water\n• maps',
    'Title',
    'Bring:',
    'rope and\ntape',
    'water',
    'maps',
  );
  reads('It fell to\n-5 degrees in\n1998. Cold.', 'It fell to\n-5 degrees in\n1998. Cold.');
});

test('quoted mail keeps its sentences and its marks', () => {
  fixes('> Feed «the\n> the» cat.', '> Feed the\n> cat.');
});

test('an unknown language is read as plain text', () => {
  checksFor('constructor').reads('**a** `b`', '**a** `b`');
});

test('a key in a file without blank lines touches little of it', () => {
  const { document, log } = open('plaintext', 'A line of its own.\n'.repeat(5000));
  log.texts.length = 0;
  document.edit({ start: 50_000, end: 50_000, text: 'x' });
  document.check();
  assert.ok(log.texts.join('').length < 5000);
});

test('a word that touches a tag or a brace is still a word', () => {
  const { reads, fixes } = checksFor('srt');
  reads('{\\an8}<i>One <font color="#fff">two</font></i>', 'One two');
  fixes(
    '<v Ann>«teh»<br/>«wrod»</key> {«Remtoe»} \\a{«wrod»} {a «wrod»}',
    '<v Ann>the<br/>word</key> {Remote} \\a{word} {a word}',
  );
  fixes('«teh»{wrod} ${wrod}«teh» {{ wrod }} <a b="teh wrod">', 'the{wrod} ${wrod}the {{ wrod }} <a b="teh wrod">');
});
