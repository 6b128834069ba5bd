import { test } from 'node:test';
import { checksFor } from './helpers';

const { reads, fixes } = checksFor('markdown');

test('the titles and bodies of admonitions and tabs are prose', () => {
  reads('!!! warning inline end "One"\n\n    Two\n\n    - three\n\nFour\n\n    xq', 'One', 'Two', 'three', 'Four');
  reads('One\n???+ tip\n    Two\n??? "Three"\n\tFour', 'One', 'Two', 'Three', 'Four');
  reads('=== "One"\n\n    ===+ "Two"\n\n        Three\n\n- !!! note\n\n      Four', 'One', 'Two', 'Three', 'Four');
  reads(
    '/// note | One\nTwo\n///\n\n:::tip[Three]\nFour\n:::\n::: info Five\n:::',
    'One',
    'Two',
    'Three',
    'Four',
    'Five',
  );
});

test('code in an admonition or a tab is still code', () => {
  reads('=== "One"\n\n    ```py\n    xq\n\n    zq\n    ```\n\n    Two\n\n        qq', 'One', 'Two');
  reads('::: xq.zq\n    options:\n      qq: true\n\n::: {.xq title="zq"}\nOne\n:::', 'One');
  reads('=== RUN xq\n\n    zq', '=== RUN xq');
});

test('a directive of MyST gives its title and its body, and not its options', () => {
  for (const fence of ['```', '~~~', ':::']) {
    reads(`${fence}{admonition} One\n:class: xq\n  zq\nTwo\n${fence}\nThree`, 'One', 'Two', 'Three');
    reads(`${fence}{figure} xq.png\n---\nname: zq\n---\nOne\n${fence}\n\nTwo`, 'One', 'Two');
    reads(`${fence}{versionadded} 2.0a One\n${fence}\n\nTwo`, 'One', 'Two');
    reads(`- ${fence}{note}\n  One\n  ${fence}\n\nTwo`, 'One', 'Two');
  }
  reads('`````{note}\n````{tip}\nOne\n```c\nxq\n```\nTwo\n````\n`````\nThree', 'One', 'Two', 'Three');
  reads('See {py:func}`xq zq` here.', 'See ▢ here.');
});

test('any other directive in backticks is code', () => {
  for (const name of ['{code-cell} ipython3', '{r}', '{r setup, echo=FALSE}', '{toctree}', '{eval-rst}', '{math}'])
    reads(`\`\`\`${name}\nxq zq\n\`\`\`\nOne`, 'One');
});

test("LaTeX's environments are math", () => {
  reads('So\n\\begin{align}\nxq \\begin{cases} a \\end{cases}\nzq\n\\end{align} holds', 'So', 'holds');
});

test('of a wikilink only the text that is shown is read', () => {
  reads('See [[Xq zq]], [[Xq#Zq qq]][[a]] and ![[Xq zq|300]].', 'See ▢, ▢▢ and ▢.');
  fixes('See [[A wrod|the «wrod»]].', 'See [[A wrod|the word]].');
  reads('| [[Xq zq|one]] | [[Xq\\|two]] |', 'one', 'two');
  reads('See [[one]](xq).', 'See [one].');
});

test('the title, description and summary in front matter are prose', () => {
  reads(
    '---\ntitle: One # xq\nslug: zq\ndescription: >-\n  Two\n  more\n\n  Three\ntags:\n  - qq\n---',
    'One',
    'Two\nmore',
    'Three',
  );
  reads('---\ntitle: "One \\"a\\"" # xq\nsummary:\n  Two\n  more\nseo:\n  title: zq\n---', 'One "a"', 'Two\nmore');
  reads("---\r\ntitle: 'It''s one'\r\nsummary: [xq]\r\ndescription:\r\n  en: zq\r\n---", "It's one");
  reads(
    '+++\ntitle = "One"\nslug = "xq"\ndescription = """\nTwo\nmore"""\nsummary = \'Three\'\n+++',
    'One',
    'Two\nmore',
    'Three',
  );
  checksFor('mdx').reads('---\ntitle: One\n---\n:::note Two\nThree\n:::', 'One', 'Two', 'Three');
});

test('a fix never ends a string in front matter', () => {
  fixes('---\ntitle: We «dont»\nsummary: "We «dont»"\n---', '---\ntitle: We don\'t\nsummary: "We don\'t"\n---');
  fixes("---\ntitle: 'We «dont»'\n---", "---\ntitle: 'We don''t'\n---", false);
  fixes("+++\ntitle = 'We «dont»'\n+++", "+++\ntitle = 'We dont'\n+++");
});
