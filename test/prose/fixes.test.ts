import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checksFor, open } from './helpers';

const { fixes } = checksFor('markdown');

test('an ordinary fix keeps its span and text', () => {
  assert.deepEqual(open('markdown', '> A **wrod** here').document.findings()[0].fixes, [
    { start: 6, end: 10, text: 'word' },
  ]);
});

test('emoji, combining marks, line breaks and curly apostrophes shift no range', () => {
  for (const languageId of ['plaintext', 'markdown']) {
    checksFor(languageId).fixes(
      '👨‍👩‍👦 cafe\u0301 «teh»\r\nit «dosn’t»\r\r«wrod»',
      '👨‍👩‍👦 cafe\u0301 the\r\nit doesn’t\r\rword',
    );
  }
});

test('a fix across markup is narrowed to the letters that differ', () => {
  fixes('**«R**emtoe»', '**R**emote');
  fixes('**«R**mote»', '**Re**mote');
  fixes('it «dosn&apos;t»', 'it doesn&apos;t');
});

test('a space goes outside emphasis', () => {
  fixes('**«with**a» saw', '**with** a saw');
  fixes('«with**a»** saw', 'with **a** saw');
});

test('a fix that would still cross markup, or empty it, is dropped and is not sure', () => {
  fixes('«w**r**od»', 'w**r**od');
  fixes('*«a*word»', '*a*word');
  fixes('_«nev_ er»', '_nev_ er');
  fixes('> «nev\n> er»', '> nev\n> er');
});

test('a doubled word goes without its markers', () => {
  fixes('> Feed «the\n> the» cat', '> Feed the\n> cat');
  fixes('> Feed «the\r\n> the»\r\n> cat', '> Feed\r\n> the\r\n> cat');
  fixes('1. Feed «the\n   the» cat', '1. Feed the\n   cat');
  fixes('Feed «the  \nthe» cat', 'Feed the  \ncat');
  fixes('Feed «the [the» cat](url)', 'Feed [the cat](url)');
  fixes('Feed «the **the»** cat', 'Feed **the** cat');
  fixes('Feed **«the** the» cat', 'Feed **the** cat');
});

test('a bare line break of any kind may be removed', () => {
  for (const lineBreak of ['\n', '\r\n', '\r']) fixes(`I «nev${lineBreak}er» go`, 'I never go');
});
