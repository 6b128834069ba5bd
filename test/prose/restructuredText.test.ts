import { test } from 'node:test';
import { checksFor } from './helpers';

const { reads, fixes } = checksFor('restructuredtext');

test('titles, items, terms and fields are paragraphs', () => {
  reads(
    '=====\nTides\n=====\n\nEbb\n---\n\n- one\n  more\n#. two\n\nterm\n  its sense',
    'Tides',
    'Ebb',
    'one\nmore',
    'two',
    'term',
    'its sense',
  );
  reads(':param xq: the first\n   and last\n:type xq: zq\n\n.. [1] A note', 'the first\nand last', 'A note');
});

test('listings, comments, targets and options are skipped', () => {
  reads('- Try::\n\n    xq\n\n    zq\n\n  Then stop.\n\n>>> xq\nzq\n\n.. qq\n   qz\n.. _xq: zq', 'Try:', 'Then stop.');
  reads(
    '.. code-block:: sh\n\n   xq\n\n.. figure:: zq.png\n   :wdth: 4\n\n   A chart\n\n.. note:: Mind\n   the step',
    'A chart',
    'Mind\nthe step',
  );
  reads('.. versionadded:: 2.1 The flag', 'The flag');
});

test('of inline markup only prose is read', () => {
  reads(
    'Use ``xq``, :py:func:`zq`, |qq|, qz_ or `the chart <xq>`_ [1]_ in **b**\\ old.',
    'Use ▢, ▢, ▢, ▢ or the chart in bold.',
  );
  reads('Give the key *key* to the *n*\\ th *caller*.', 'Give the key ▢ to the ▢ caller.');
  reads('See `the chart\r\n<xq>`_.', 'See the chart.');
  reads('Some **bold and ``code', 'Some **bold and ``code');
});

test('a name in a signature is no misspelling in its description', () => {
  fixes(
    '.. function:: send(wrod)\n\n   Send *wrod* to «teh» host.',
    '.. function:: send(wrod)\n\n   Send *wrod* to the host.',
  );
});

test('a fix keeps a title within its lines', () => {
  fixes('«Rmote»\n=======', 'Remote\n=======');
  fixes('=====\r\n«Rmote»\r\n=====\r\n', '======\r\nRemote\r\n======\r\n', false);
});

test('a fix keeps the columns of a table, or is dropped', () => {
  fixes('+--------+---+\n| «Rmote»  | a |\n+--------+---+', '+--------+---+\n| Remote | a |\n+--------+---+', false);
  fixes('+-------+\n| «Rmote» |\n+-------+', '+-------+\n| Rmote |\n+-------+');
  fixes('====== ===\n«Rmote»  a\n====== ===', '====== ===\nRemote a\n====== ===', false);
});

test('escapes and roles of emphasis are read through, and an address is one word', () => {
  reads('One \\*two\\* :emphasis:`three` at https://a.org/xq.', 'One *two* three at ▢.');
});
