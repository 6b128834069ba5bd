/**
 * What a command does to the prose:
 * - `silent` does nothing, and `switch` swallows the spaces after it too. Any argument after the skipped ones is part
 * of the sentence.
 * - `break` ends the paragraph. `heading` does too, and its argument is a paragraph. The argument of an `aside` is no
 * part of the sentence.
 * - `opaque` stands for something, and none of its arguments is prose. Nor is anything in a `definition`.
 * - `verbatim` has an argument between any two like characters.
 *
 * A command that is not listed is opaque, but those of its arguments that look like prose are read.
 */
export type CommandRole = 'silent' | 'switch' | 'break' | 'heading' | 'aside' | 'opaque' | 'definition' | 'verbatim';

/** The commands of each role. A digit after a name is how many arguments are skipped first. */
const NAMES: Record<CommandRole, string> = {
  silent: `emph textbf textit textsl textsc textsf textrm textup textmd textnormal text underline uline sout hl
    mbox fbox hbox makebox framebox enquote alert MakeUppercase MakeLowercase href1 hyperref hyperlink1
    hypertarget1 textcolor1 colorbox1 raisebox1 scalebox1 rotatebox1 resizebox2 label1 index1 glossary1 nocite1
    color1 vspace1 phantom1 noindent indent centering raggedright raggedleft protect relax xspace nobreak
    allowbreak pause`,
  switch: `em bf it sl sc sf rm bfseries itshape slshape scshape sffamily rmfamily upshape normalfont tiny
    scriptsize footnotesize small normalsize large Large LARGE huge Huge`,
  break: `item bibitem1 par newline linebreak newpage clearpage cleardoublepage maketitle tableofcontents
    appendix hline toprule midrule bottomrule cline1 smallskip medskip bigskip tabularnewline`,
  heading: `part chapter section subsection subsubsection paragraph subparagraph title subtitle caption
    captionof1 frametitle framesubtitle keywords multicolumn2 multirow2 parbox1 addcontentsline2 intertext`,
  aside: 'footnote footnotetext endnote marginpar thanks todo',
  opaque: `texttt code cmd file url nolinkurl path email includegraphics input include includeonly documentclass
    usepackage RequirePackage bibliography bibliographystyle addbibresource author hyphenation ensuremath
    foreignlanguage lstinputlisting inputminted SI si qty unit num ce usetikzlibrary tikz geometry hypersetup
    lstset tikzset graphicspath`,
  definition: `def gdef edef xdef let newcommand renewcommand providecommand newenvironment renewenvironment
    newtheorem newcolumntype DeclareRobustCommand DeclareMathOperator NewDocumentCommand RenewDocumentCommand
    NewDocumentEnvironment setlength setcounter definecolor`,
  verbatim: 'verb Verb lstinline mintinline1 mint1',
};

export const COMMANDS = new Map<string, { role: CommandRole; skipped: number }>();
for (const [role, names] of Object.entries(NAMES) as [CommandRole, string][]) {
  for (const name of names.split(/\s+/))
    COMMANDS.set(name.replace(/\d/, ''), { role, skipped: Number(/\d/.exec(name) ?? 0) });
}

/** The commands of babel and polyglossia for text in another language. */
export const OTHER_LANGUAGE = new RegExp(
  String.raw`^text(?:lang|french|n?german|spanish|italian|portuguese|brazilian|catalan|dutch|latin|swedish` +
    String.raw`|danish|norwegian|finnish|polish|czech|slovak|hungarian` +
    String.raw`|romanian|croatian|turkish|indonesian|vietnamese|welsh|irish)$`,
);

/** Families of opaque commands. */
export const REFERENCE = /cite|ref(?:range)?$|^(?:gls|acr|include|input)/i;

/** Commands that start a region without prose, each with the command that ends it. */
export const REGIONS = new Map([
  ['iffalse', '\\fi'],
  ['makeatletter', '\\makeatother'],
  ['ExplSyntaxOn', '\\ExplSyntaxOff'],
]);

export const MATH_ENVIRONMENT = new RegExp(
  String.raw`^(?:equation|(?:fl|x)?align(?:at|ed)?|gather|multline|eqnarray` +
    String.raw`|IEEEeqnarray|(?:display|d)?math|split|cases|array)\*?$`,
);
export const VERBATIM_ENVIRONMENT = new RegExp(
  String.raw`verbatim|listing$(?<!^listing)|code|picture` +
    String.raw`|^(?:minted|comment|alltt|algorithmic|tikzcd|circuitikz|axis|forest|filecontents|thebibliography` +
    String.raw`|asy|python|py(?:con|block|sub)\w*|sage\w+|gnuplot|console|terminal|S(?:in|out)put)\*?$`,
  'i',
);
/** Environments whose arguments lay out columns. */
export const TABLE_ENVIRONMENT = /tab(?:ular|le|u)|tblr/;

/** Environments whose first argument is a title. */
export const TITLED_ENVIRONMENT = /^(?:frame|(?:alert|example)?block)$/;

/** The combining mark of each accent. */
export const ACCENTS = new Map(
  Object.entries({
    '`': '\u0300',
    "'": '\u0301',
    '^': '\u0302',
    '~': '\u0303',
    '=': '\u0304',
    u: '\u0306',
    '.': '\u0307',
    '"': '\u0308',
    r: '\u030A',
    H: '\u030B',
    v: '\u030C',
    d: '\u0323',
    c: '\u0327',
    k: '\u0328',
    b: '\u0331',
  }),
);

export const LETTERS = new Map(
  Object.entries({
    ss: 'ß',
    o: 'ø',
    O: 'Ø',
    l: 'ł',
    L: 'Ł',
    ae: 'æ',
    AE: 'Æ',
    oe: 'œ',
    OE: 'Œ',
    aa: 'å',
    AA: 'Å',
    i: 'ı',
    textquotesingle: "'",
    textquoteright: '’',
  }),
);

/** Marks and short commands that stand for a character, or for nothing. */
export const SYMBOLS = new Map(
  Object.entries({
    '~': ' ',
    '``': '“',
    "''": '”',
    '`': '‘',
    '\\-': '',
    '\\/': '',
    '\\@': '',
    '\\!': '',
    '\\,': ' ',
    '\\;': ' ',
    '\\:': ' ',
    '\\ ': ' ',
    '\\\n': ' ',
    '\\\r': ' ',
    '\\%': '%',
    '\\&': '&',
    '\\$': '$',
    '\\#': '#',
    '\\_': '_',
    '\\{': '{',
    '\\}': '}',
    '\\ldots': '…',
    '\\dots': '…',
    '\\quad': ' ',
    '\\qquad': ' ',
    '\\hfill': ' ',
    '\\slash': '/',
    '\\textemdash': '—',
    '\\textendash': '–',
  }),
);
