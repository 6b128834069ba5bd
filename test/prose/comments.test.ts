import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checksFor, open } from './helpers';

const { reads, fixes } = checksFor('typescript');
const python = checksFor('python').reads;

test('a sentence that wraps keeps its context, and a fix keeps the margin', () => {
  reads(
    '// One and\n// a half.\n//\n// Two\na(); // three\n     // more\nb(); // four\n// five',
    'One and\na half.',
    'Two',
    'three\nmore',
    'four',
    'five',
  );
  fixes('/**\n * Feed «the\n * the» cat\n */', '/**\n * Feed the\n * cat\n */');
  fixes('// I «nev\n// er» go', '// I nev\n// er go');
});

test('of a tag only the description is read', () => {
  reads(
    '/**\n * Sends {@link Xq}.\n * @param {{ a: zq }} [qq=1] - the first\n *   one\n * @returns {qz} a sum\n * @see xq\n */',
    'Sends ▢.',
    'the first\none',
    'a sum',
  );
  checksFor('php').reads('/** @param strng $xq the first */', 'the first');
  checksFor('cpp').reads('/// \\param[in] xq uses \\p zq', 'uses ▢');
  checksFor('lua').reads('-- @int[opt] xq the first', 'the first');
  checksFor('csharp').reads('/// <summary>Gets <see cref="Xq"/> or <c>zq</c>.</summary>', 'Gets ▢ or ▢.');
  python(
    '"""Sum.\n\n:param xq: the first\n:rtype: zq\n\nArgs:\n    qq (int): the next\n\nqz : int\n    The last\n"""',
    'Sum.',
    'the first',
    'Args:\n▢: the next',
    'The last',
  );
});

test('examples are skipped', () => {
  reads(
    '/**\n * One\n * ```\n * xq\n *\n * zq\n * ```\n * @example\n * qq\n * @returns two\n */\n// Three\n//\n//\txq zq\n// Four',
    'One',
    'two',
    'Three',
    'Four',
  );
  python('def a():\n    """One::\n\n        xq\n\n    >>> zq\n    qq\n\n    Two\n    """', 'One::', 'Two');
});

test('pragmas, shebangs and licence ids are skipped', () => {
  reads(
    '// SPDX-License-Identifier: Xq\n// Copyright 2020 An Authr\n// eslint-disable-next-line xq\n/* istanbul ignore next */\n// @ts-nocheck',
  );
  python('#!/usr/bin/env xq\n# -*- coding: zq -*-\na = 1  # type: ignore[qq]\n# fmt: off');
  checksFor('cpp').reads('} // end namespace xq\n// fallthrough\n//go:build zq');
});

test('commented-out code is skipped, and prose about code is not', () => {
  reads(
    '// const xq = zq(1);\n// if (qq) {\n//   return qz;\n// }\n// xq.zq(qq)\n// import xq from "zq"\n// MOVQ 8(xq), zq',
  );
  python("# for xq in zq:\n#     qq += 1\n#'xq': 'zq',\n# pip install qz\n#   runs-on: xq-zq");
  const proseLines = [
    'return early if there is none;',
    'if so, stop',
    'n = 0 means that there is no limit',
    'for now:',
    'global state',
    'region of interest',
    'use the cache;',
    'function to call (once)',
  ];
  for (const prose of proseLines) reads(`// ${prose}`, prose);
  python('# encoding: the one to use', '▢: the one to use');
});

test('a name in the code is no misspelling in a comment, for as long as it is there', () => {
  const text = `// Holds a wrod\n${'a();\n'.repeat(200)}let wrod_count;`;
  const { document } = open('typescript', text);
  const countAfter = (start: number, end: number, inserted: string) => {
    document.edit({ start, end, text: inserted });
    document.check();
    return document.findings().length;
  };
  const at = text.lastIndexOf('wrod');
  assert.deepEqual([document.findings().length, countAfter(at, at + 1, ''), countAfter(at, at, 'w')], [0, 1, 0]);
});

test('strings are checked on request, never surely, and a fix does not end them', () => {
  fixes('a("teh", wrod)', 'a("teh", wrod)');
  const strings = checksFor('typescript', { strings: true });
  strings.reads('import a from "xq"; b(`One ${zq} two`, "Got %s\\nof {qq}")', 'One', 'two', 'Got ▢ of ▢');
  strings.fixes("a(\"«teh»\\n«wrod»\", '«dosn\\'t»')", "a(\"the\\nword\", 'doesn\\'t')", false);
  strings.fixes("a('«dont»')", "a('don\\'t')", false);
  checksFor('shellscript', { strings: true }).fixes("a '«dont»'", "a 'dont'");
  checksFor('yaml', { strings: true }).reads(
    'xq: One two # three\nzq: >\n  four\n  five',
    'One two',
    'three',
    'four\nfive',
  );
});

test('identifiers are checked on request, never surely, and a fix leaves them whole', () => {
  const identifiers = checksFor('typescript', { identifiers: true });
  identifiers.fixes(
    'const get«Wrod» = MAX_«WROD» + «wrod»2 + witha;',
    'const getWord = MAX_WORD + word2 + witha;',
    false,
  );
  identifiers.reads('typeof parseHTMLText(0xfeedface)', '▢ parse ▢ html ▢ text');
});

test('licences, authors, formulas and columns are no prose, but what follows them is', () => {
  reads('// Licensed under the Xq License;\n// you may not zq.\n//\n// Package one reads.', 'Package one reads.');
  python('# Authors: Ann Xq\n#          Bo Zq\n# This reads one file.', 'This reads one file.');
  python('# The sum $\\xq_i$ costs $5 or $6.\n# $$\n# zq\n# $$\n# One', 'The sum ▢ costs $5 or $6.', 'One');
  reads('// left    true\ttrue.   One  two', 'left ▢ true ▢ true.   One  two');
  reads('// xq(zq); // the old way to do it\n//~^ ERROR qq\n// .. code-block:: qz');
});

test('a word in marks is a name, unless it is a small word that is stressed', () => {
  reads('// It _does_ *not* take *xq*, "zq" or qq[i][0] in item[s].', 'It does not take ▢, ▢ or ▢ in item[s].');
});

test('code and addresses in a comment stand as one word, and links and stress are read through', () => {
  reads("// Use `xq zq`, ``a ` qq``, `qz', :func:`xq` or https://a.org/zq. # noqa: qq", 'Use ▢, ▢, ▢, ▢ or ▢. # ▢');
  reads('// See [one page](xq), B<two> and **three more** &amp; four', 'See one page, two and three more & four');
  reads('/// <summary>One</summary><returns>Two</returns>', 'One', 'Two');
});

test('a listing ends with its closing mark', () => {
  for (const [opening, closing] of [
    ['<pre>', '</pre>'],
    ['<code>', '</code>'],
    ['\\code', '\\endcode'],
    ['{{{', '}}}'],
  ])
    reads(`// One\n// ${opening}\n// xq zq\n//\n// qq\n// ${closing}\n// Two`, 'One', 'Two');
});

test('markup in a string is no prose', () => {
  checksFor('go', { strings: true }).reads('a("One <xq zq> &amp; https://a.org/qq")', 'One ▢ & ▢');
});
