import { test } from 'node:test';
import { checksFor } from './helpers';

const { reads, fixes } = checksFor('org');

test('headlines, items, cells and footnotes are paragraphs without their markers', () => {
  reads(
    '* TODO [#A] One [1/2]   :xq:zq:\nTwo\nmore\n- [X] three\n  1) four :: five',
    'One',
    'Two\nmore',
    'three',
    'four',
    'five',
  );
  reads('| One | two |\n|---+---|\n#+TBLFM: xq\n\n[fn:1] Three', 'One', 'two', 'Three');
});

test('only keywords that hold prose are read', () => {
  reads('#+TITLE: One\n#+AUTHOR: Xq\n#+caption: Two\n# zq\n: qq', 'One', 'Two');
});

test("drawers of data and a task's times are skipped", () => {
  reads('* One\nDEADLINE: <2020-01-01 Wed>\n:PROPERTIES:\n:ID: xq\n:END:\n:NOTES:\nTwo\n:END:', 'One', 'Two');
});

test('code and its results are skipped, and other blocks are prose', () => {
  reads('  #+BEGIN_SRC c\n  xq\n\n  zq\n  #+END_SRC\n#+RESULTS:\n| qq |\n| qz |\n\nOne', 'One');
  reads('#+begin_quote\nOne\n#+end_quote\n#+RESULTS:\n#+begin_example\nxq\n\nzq\n#+end_example\nTwo', 'One', 'Two');
  reads('\\begin{align}\nxq\n\\end{align}\nOne', 'One');
});

test('inline code, math and references count as one word', () => {
  reads('Use =xq zq=, ~qq~, src_c{a b}, \\(xq\\), $zq$ and {{{m(xq)}}}.', 'Use ▢, ▢, ▢, ▢, ▢ and ▢.');
  reads('See [[Xq zq]], <<qq>> and [cite:@xq] by <2020-01-01 Wed>[fn:1].', 'See ▢, ▢ and ▢ by ▢.');
  reads('Take a = b and/or c = d.', 'Take a = b and/or c = d.');
});

test('emphasis and the text of links are prose', () => {
  fixes(
    '*«teh»* /_«wrod»_/ [[file:wrod.org][a «wrod»]][fn::A «wrod».]',
    '*the* /_word_/ [[file:wrod.org][a word]][fn::A word.]',
  );
});

test("a radio target's words are names", () => fixes('<<<wrod>>>\n\nA wrod', '<<<wrod>>>\n\nA wrod'));
