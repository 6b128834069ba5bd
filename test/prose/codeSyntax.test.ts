import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type ProgrammingLanguage, SYNTAXES } from '../../server/src/prose/code/syntaxes';
import { open } from './helpers';

const C = 'a = R"x(" // no)x"; c = \'"\'; n = 1\'000; /* yes */ s = "\\" // no"; // yes';
const JAVASCRIPT = 'a = /["/*]/; b = c / d; // yes\nt = `// no ${{ a: `/* no */` }.a /* yes */}\n// no`; // yes';
const CSS = 'a { b: url(//no/*.png); c: "/* no */" } /* yes */';

/** Each has comments that say "yes", and things that only look like comments, which say "no". */
const SAMPLES: Record<ProgrammingLanguage, string> = {
  c: C,
  clojure: '(defn a\n  "Yes"\n  [] \\; \\" "; no") ; yes',
  cmake: 'set(a "# no" [=[\n# no]=]) #[[yes]] # yes',
  cpp: C,
  csharp: 'a = @"\\"" // no\\"; b = $"{c["// no"]} {{"; d = """\n// no\n"""; /// yes',
  css: CSS,
  dart: "a = r'\\'; b = '${c['// no']}'; /* yes /* yes */ yes */",
  dockerfile: 'RUN a # no\nRUN <<END\n# no\nEND\n# yes',
  elixir: '@doc """\nyes\n"""\na = ?# <> ~r/# no/ <> "#{b("# no")}" # yes',
  erlang: 'a() -> [$%, $", "% no"]. % yes\n-doc "yes".',
  fsharp: 'let a: \'T = (*) "(* no *)" (* yes (* yes *) *) // yes',
  go: 'a := `\\\n// no` + "// no" // yes',
  groovy: "a = '''\n// no''' + ~/\"/ // yes",
  haskell: '{-# no #-} a\' = b --> "-- no" {- yes {- yes -} -} -- | yes',
  java: 'a = """\n// no\n"""; b = \'"\'; /** yes */',
  javascript: JAVASCRIPT,
  javascriptreact: JAVASCRIPT,
  jsonc: '{ "a": "// no" } // yes',
  julia: '"""\nyes\n"""\na = b\' * "$(c("# no"))" #= yes #= yes =# =#',
  kotlin: 'a = """\\ ${b("// no")}\n// no""" /* yes /* yes */ yes */',
  less: `${CSS} // yes`,
  lisp: '(defun a ()\n  "Yes"\n  ?\\; #\\" "; no") #| yes |# ; yes',
  lua: 'a = [==[\n]] -- no]==] --[[yes\nyes]] b = "-- no" -- yes',
  makefile: 'a = b\\#no "# no" # yes',
  matlab: "a = b'; c = '% no'; % yes\n%{\nyes\n%}",
  nix: "a = ''\n# no ${b \"# no\"}\n''; # yes",
  'objective-c': C,
  'objective-cpp': C,
  ocaml: 'let a = {x|(* no *)|x} (** yes (* yes *) *)',
  perl: '$#a =~ s/#no/"/; q{# no {}}; qq\'"\'; print <<END; # yes\n# no\nEND\n=head1 yes\n\n=cut\nno',
  php: "<p>Don't // no</p>\n<?php #[No]\n$a = <<<END\n// no\n  END; # yes\n?> // no",
  powershell: '$a = "\\" + "`" # no" + @\'\n# no\n\'@ <# yes #> # yes',
  proto: 'a = "// no"; // yes',
  python:
    'def a():\n    r"""yes\n\n    yes"""\n    b = (\n        """# no"""\n    )\n    c = f"{d["# no"]}" + """\n# no""" # yes\nclass E:\n    "Yes"',
  r: 'a <- r"(" # no)" %in% `# no` #\' yes',
  ruby: 'a = <<~END + %w[# no] + "#{b("# no")}" # yes\n  # no\nEND\n<<-\'a;\'\n# no\na;\nc =~ /\'#no/\n=begin\nyes\n=end\n__END__\n# no',
  rust: 'fn a<\'b>(c: &\'b str) { r#"" // no"#; \'"\'; "\n// no" } /* yes /* yes */ yes */ //! yes',
  scala: 'a = """\\\n// no""" + s"${b("// no")}" // yes',
  scss: `${CSS} // yes`,
  shellscript: 'a $# ${#b} c#no $((1<<d)) \'\\\' "$(e "# no")" <<-\'END\' # yes\n# no\n\tEND\n# yes',
  solidity: 'a = "// no"; /// yes',
  sql: "select 'it''s -- no\\' /* yes */ -- yes",
  swift: 'a = #"\\" // no"# + "\\(b("// no"))" /* yes /* yes */ yes */',
  terraform: 'a = <<-END\n# no\n  END\nb = "${c("# no")}" # yes',
  toml: 'a = \'\\\' # yes\nb = """\n# no"""',
  typescript: JAVASCRIPT,
  typescriptreact: JAVASCRIPT,
  vb: 'a = "\\"" \' no" \' yes',
  yaml: "a: it's b#no # yes\nc:\n  - d: | # yes\n      # no\n\n      # no\n    # yes\n    e: '# no'",
  zig: 'a = \\\\ // no\n; // yes',
};

for (const language of Object.keys(SYNTAXES) as ProgrammingLanguage[]) {
  test(`${language}: comments are found, and nothing else is`, () => {
    for (const lineBreak of ['\n', '\r\n', '\r']) {
      const sample = SAMPLES[language].replaceAll('\n', lineBreak);
      assert.deepEqual(
        open(language, sample)
          .log.texts.join(' ')
          .match(/\p{L}+/gu),
        sample.match(/yes/gi),
      );
    }
  });
}

const C_COMMENTS = '//… /*…*/';
const C_LITERALS = `"…" '"'`;

/**
 * Each language's comments and literals. The dots stand for what they hold, and a literal without them holds a quote.
 */
const FORMS: Partial<Record<ProgrammingLanguage, [comments: string, literals: string]>> = {
  clojure: [';…', '"…" #"…"'],
  cmake: ['#…', '"…" \\"'],
  csharp: [C_COMMENTS, C_LITERALS],
  css: ['/*…*/', `"…" '…'`],
  dart: [C_COMMENTS, `"…" '…' """\n…""" '''\n…'''`],
  elixir: ['#…', `"…" '…' """"\n…""" ~s(…) ~s[…] ~s{…} ~s<…>`],
  erlang: ['%…', `"…" '…' """"\n…"""`],
  fsharp: ['//… (*…*)', `${C_LITERALS} @"…\\" """"…"""`],
  go: [C_COMMENTS, C_LITERALS],
  groovy: [C_COMMENTS, `"…" '…' """\n…"""`],
  haskell: ['--…', `${C_LITERALS} [sql|a…|]`],
  java: [C_COMMENTS, C_LITERALS],
  jsonc: [C_COMMENTS, `"…" '…'`],
  julia: ['#… #=…=#', `${C_LITERALS} """"…"""`],
  kotlin: [C_COMMENTS, `${C_LITERALS} \`…\``],
  less: [C_COMMENTS, `"…" '…'`],
  lisp: [';…', '"…" ?"'],
  lua: ['--…', `"…" '…'`],
  makefile: ['#…', `"…" '…' \\"`],
  matlab: ['%…', `"…" '…'`],
  nix: ['#… /*…*/', '"…"'],
  ocaml: ['(*…*)', C_LITERALS],
  perl: ['#…', `"…" '…' q(…) q[…] q<…> /…/`],
  php: [`${C_COMMENTS} #…`, `"…" '…'`],
  powershell: ['#…', `"…" '…' \`" @'\n'…\n'@`],
  proto: [C_COMMENTS, `"…" '…'`],
  python: ['#…', `"…" '…' '''\n…'''`],
  r: ['#…', `"…" '…'`],
  ruby: ['#…', `"…" '…' %q(…) %q{…} %q<…> %q|…| ?"`],
  scala: [C_COMMENTS, `${C_LITERALS} """\n…"""`],
  scss: [C_COMMENTS, `"…" '…'`],
  shellscript: ['#…', `"…" '…' $'\\'…' \\"`],
  solidity: [C_COMMENTS, `"…" '…'`],
  sql: ['--… /*…*/', `"…" '…' E'\\'…'`],
  swift: [C_COMMENTS, '"…" #""…"# """\n…"""'],
  terraform: [`${C_COMMENTS} #…`, '"…"'],
  toml: ['#…', `"…" '…' '''\n…'''`],
  yaml: ['#…', `"…" '…'`],
  zig: ['//…', C_LITERALS],
};

test('every kind of literal hides every kind of comment, and ends where it should', () => {
  for (const [language, [comments, literals]] of Object.entries(FORMS)) {
    for (const comment of comments.split(' ')) {
      for (const literal of literals.split(' ')) {
        const sample = `a: ${literal.replace('…', ` ${comment.replace('…', ' no ')}`)} ${comment.replace('…', ' yes ')}`;
        assert.deepEqual(open(language, sample).log.texts, ['yes'], `${language}: ${sample}`);
      }
    }
  }
});
