import { test } from 'node:test';
import { checksFor } from './helpers';

const { reads, fixes } = checksFor('latex');
const tex = String.raw;

test('headings, items and cells are paragraphs', () => {
  reads(
    tex`\section*[Shrt]{Tides}\label{sec:td} They turn. \begin{itemize}[nosep] \item one \item two\end{itemize}`,
    'Tides',
    'They turn.',
    'one',
    'two',
  );
  reads(tex`\begin{tabular}{ll rr} ebb & flow \\[2pt] \multicolumn{2}{c}{slack}\end{tabular}`, 'ebb', 'flow', 'slack');
  reads(tex`\begin{frame}[t]{Tides}Ebb\begin{lemma}[The first law] holds`, 'Tides', 'Ebb', '[The first law] holds');
  reads(tex`It rose\footnote{Twice a day.} again`, 'It rose ▢ Twice a day. ▢ again');
});

test('keys, files, addresses and names are opaque, and prose in arguments is read', () => {
  reads(
    tex`See~\citep[p.~4]{smth} and \cref{fg:a}, \url{http://xq.example/a%20b} or \href{zq}{the \emph{chart}}.`,
    'See ▢ and ▢, ▢ or the chart.',
  );
  reads(
    tex`Load \textsf{xcolr} or |\zq|, \gls{rnn} and \mine{xq}{some plain words} too`,
    'Load ▢ or ▢, ▢ and ▢ some plain words ▢ too',
  );
  reads('\\documentclass\n% [xq]\n  {artcl}\n\\usepackage[utf8] {inpenc}\n\\title{Tides}', 'Tides');
});

test('math, listings, comments and definitions are skipped', () => {
  reads(tex`Let $a \text{ if $b$} c$, \(xq\), \[zq\] and $$qq$$ cost \$5 % xq`, 'Let ▢, ▢, ▢ and ▢ cost $5');
  reads('So \\verb|}xq| and\n\\begin{lstlisting}\nxq\n\nzq % \n\\end{lstlisting}\nend', 'So ▢ and\n▢', 'end');
  reads('\\newenvironment{xq}[1]{zq\n\nqq}\n{qz}\n\\def\\xq#1{zq}\\let\\a\\b Read', 'Read');
  reads('\\iffalse xq\n\nzq \\fi Read', 'Read');
});

test('accents, letters and hyphenation hints leave words whole', () => {
  reads(
    tex`caf\'e na\"{\i}ve fa\c{c}ade G{\"o}del Stra\ss e hy\-phen {\bf R}ead shelf{}ful`,
    'café naïve façade Gödel Straße hyphen Read shelfful',
  );
  fixes(tex`\textbf{«R}emtoe» «w\-rod»`, tex`\textbf{R}emote w\-ord`);
});

test('half-typed markup hides little', () => {
  reads(tex`So \cite{smt and $x_i are \emph{still read`, 'So ▢ and ▢ are still read');
  reads('\\makeatletter xq\n\nThis is read\n\n\\def\\a{zq\n\nSo is this', 'This is read', 'So is this');
  reads('\\begin{align}\nxq\n\nStill read', 'Still read');
});

test('programs and the names of included files are not prose', () => {
  reads('\\begin{sagesilent}\nxq zq\n\\end{sagesilent} One \\includepdf{xq zq}', '▢ One ▢');
});
