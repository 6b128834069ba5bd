import { test } from 'node:test';
import { checksFor } from './helpers';

const { reads, fixes } = checksFor('asciidoc');

test('titles, items, terms and cells are paragraphs', () => {
  reads(
    '= Tides\nAn Authr\n:tc: lft\n\n== Ebb\n\n.Steps\n* one\nmore\n** [x] two\n\nNOTE: Mind it',
    'Tides',
    'Ebb',
    'Steps',
    'one\nmore',
    'two',
    'Mind it',
  );
  reads(
    'Old title\n---------\nterm::\n\n  its sense\n\n[cols="1,1"]\n|===\n|ebb 2+|flow\na|slack\n|===',
    'Old title',
    'term',
    'its sense',
    'ebb',
    'flow',
    'slack',
  );
});

test('listings, comments and macros are skipped, and other blocks are read', () => {
  reads(
    '[source,sh]\n.Run\n----\nxq\n\nzq\n----\n\n[source]\nqq\n\n  qz\n\n// xq\n////\nzq\n////\nimage::xq.png[]\n====\nRead\n====',
    'Run',
    'Read',
  );
  reads('Run:\n----\nxq\n----\n* one\n+\nmore\n----\nzq\n----', 'Run:', 'one', 'more');
});

test('of inline markup only prose is read', () => {
  reads(
    'Use `xq`, +zq+, {qq}, kbd:[Ctl], <<xq>> or <<zq,the chart>> at https://xq.example[our site^].',
    'Use ▢, ▢, ▢, ▢, ▢ or the chart at our site.',
  );
  reads('A [.rl]#big# **w**ord, _so_ "`it`\'s`" in C++ and C++', "A big word, so it's in C++ and C++");
  fixes('**«R**emtoe» and *half «wrod»', '**R**emote and *half word');
});

test('passthroughs and addresses are one word, and other inline marks are read through', () => {
  reads('Use ``x`q``, +++z+q+++, $$qq$$ or https://a.org/qz.', 'Use ▢, ▢, ▢ or ▢.');
  reads("'`One`' *two* __th__ree ##fo##ur{nbsp}((five)) &amp; six", 'One two three four five & six');
  reads('One.footnote:[A note.] Two', 'One. ▢ A note. ▢  Two');
});
