import assert from 'node:assert/strict';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, parse } from 'node:path';
import { test } from 'node:test';
import { projectFolderOf } from '../../server/src/store/terms/projectFolder';
import { ProjectTerms } from '../../server/src/store/terms/projectTerms';
import { atOnce } from '../../server/src/store/terms/steps';
import { model } from '../support/markedText';
import { sandbox } from '../support/sandbox';

/** The sandbox's own name is random, so the project is a folder inside it. */
function learn(files: Record<string, string | Uint8Array>) {
  const inside = Object.entries(files).map(([name, content]) => [`project/${name}`, content]);
  const root = join(sandbox(Object.fromEntries(inside)), 'project');
  return { root, project: learnAt(root) };
}

function learnAt(root: string) {
  const project = new ProjectTerms(root, model);
  atOnce(project.learn());
  return project;
}

/** Every made-up word here has "zq" in it. */
const madeUp = ({ terms }: ProjectTerms) => terms.filter(({ spelling }) => /zq/i.test(spelling));
const having = (field: 'declared' | 'codeUses' | 'proseUses', project: ProjectTerms) =>
  madeUp(project)
    .filter((term) => term[field])
    .map(({ spelling }) => spelling)
    .sort();

test('a manifest declares its package and its dependencies, and nothing else', () => {
  const manifests = {
    'package.json': '{ "name": "@zqa/core", "description": "zqx", "devDependencies": { "zqb-cli": "zqx" } }',
    'composer.json': '{ "name": "zqa/core", "require": { "zqb/log": "1" }, "authors": [{ "name": "zqx" }] }',
    'Cargo.toml': '[package]\nname = "zqa"\ndescription = "zqx"\n[dev-dependencies]\nzqb-derive = { path = "zqx" }',
    'pyproject.toml': '[project]\nname = "zqa"\n[project.optional-dependencies]\ntest = ["zqb[zqx]>=2"]',
    'requirements-dev.txt': '# zqx\nzqa==1\nzqb',
    'setup.py': 'setup(name="zqa", description="zqx", install_requires=["zqb>=1"])',
    'go.mod': 'module example.org/zqa\n\nrequire (\n\texample.org/zqb v1.0.0 // zqx\n)',
    'a.gemspec': 's.name = "zqa"\ns.summary = "zqx"\ns.add_dependency "zqb"',
    'pom.xml': '<artifactId>zqa</artifactId><description>zqx</description><groupId>org.zqb</groupId>',
    'build.gradle.kts': 'implementation("org.zqa:zqb:1.0") // zqx',
    'a.csproj': '<PackageReference Include="zqa.zqb" Version="zqx" />',
    'pubspec.yaml': 'name: zqa\ndescription: zqx\ndependencies:\n  zqb: any',
    'mix.exs': '[app: :zqa, deps: [{:zqb, "zqx"}]]',
    'Package.swift': 'Package(name: "zqa", dependencies: [.package(url: "https://example.org/zqb", from: "zqx")])',
    'CMakeLists.txt': 'project(zqa)\nfind_package(zqb)\nmessage(zqx)',
  };
  for (const [name, text] of Object.entries(manifests))
    assert.deepEqual(having('declared', learn({ [name]: text }).project), ['zqa', 'zqb'], name);
});

test('names of files and folders are declared, whatever the format', () => {
  assert.deepEqual(having('declared', learn({ 'zqa/zqb-logo.zqx': '' }).project), ['zqa', 'zqb']);
});

test('identifiers count whole and in parts, comments as prose, and strings as neither', () => {
  const { project } = learn({
    'a.ts': 'const zqaPath = MAX_ZQB + `zqx ${zqc}`; // The zqd’s `zqe` is at https://example.org/zqx, not zqx_2.',
    'b.yaml': 'zqf: a zqx value',
  });
  assert.deepEqual(having('codeUses', project), ['MAXZQB', 'zqa', 'zqaPath', 'zqb', 'zqc', 'zqe', 'zqf']);
  assert.deepEqual(having('proseUses', project), ['zqd']);
});

test("a document's code spans and listings are code, but not its links, or the comments and strings of a listing", () => {
  const { project } = learn({
    'a.md': 'Call `zqa` on [the zqb](#zqx) <a href="zqx">now</a>.\n\n```js\nzqc("zqx"); // zqx\n```\n\n[zqx]: zqx.md\n',
    'b.rst': '.. _zqx:\n\nUse ``zqd``::\n\n    zqe = 1  # zqx\n',
  });
  assert.deepEqual(having('codeUses', project), ['zqa', 'zqc', 'zqd', 'zqe']);
  assert.deepEqual(having('proseUses', project), ['zqb']);
});

test('uses are added up across cases and files, and everyday words are dropped', () => {
  const { project } = learn({
    'a.md': 'Zqa is fast. We like ZqA, and ZqA likes us.',
    'b.md': 'Ask ZqA for `zqa`.',
    'c.py': 'zqa = zqa + zqa + zqa + house',
  });
  assert.deepEqual(madeUp(project), [
    { spelling: 'ZqA', declared: false, codeUses: 5, codeFiles: 2, proseUses: 4, proseFiles: 2 },
  ]);
  assert.ok(!project.terms.some(({ spelling }) => /^(?:house|fast|we)$/i.test(spelling)));
});

test('what is ignored, hidden, installed, linked, binary or broken teaches nothing, and stops nothing', () => {
  const { root } = learn({
    '.gitignore': 'out/',
    'cspell.json': '{ "ignorePaths": ["vendor"] }',
    'docs/cspell.yaml': 'ignorePaths: [old.md]',
    ...Object.fromEntries(
      ['out/zqx.md', 'vendor/zqx.md', 'docs/old.md', '.cache/a.md', 'node_modules/a.md', 'a.min.js'].map((name) => [
        name,
        'zqx',
      ]),
    ),
    'b.txt': Buffer.from('zqx \0\0\0\0'),
    'pubspec.yaml': 'name: [',
    'docs/new.md': 'zqa',
  });
  symlinkSync(sandbox({ 'a.md': 'zqx' }), join(root, 'linked'), 'junction');
  assert.deepEqual(
    madeUp(learnAt(root)).map(({ spelling }) => spelling),
    ['zqa'],
  );
});

test('only the start of a large file is read, up to a whole line', () => {
  const { project } = learn({ 'a.c': `${'zqa_zqb;\n'.repeat(40_000)}zqx;\n` });
  assert.deepEqual(having('codeUses', project), ['zqa', 'zqazqb', 'zqb']);
  assert.equal(new Set(madeUp(project).map(({ codeUses }) => codeUses)).size, 1);
});

test('following changes gives what learning afresh does, and the same array if no count changed', () => {
  const { root, project } = learn({ 'a.md': 'Ask zqa.', 'b.md': 'Ask zqb.' });
  const before = project.terms;
  writeFileSync(join(root, 'a.md'), 'Ask zqa now.');
  atOnce(project.learn());
  assert.equal(project.terms, before);

  writeFileSync(join(root, 'a.md'), 'Ask zqc.');
  atOnce(project.learn());
  assert.deepEqual(having('proseUses', project), ['zqb', 'zqc']);

  rmSync(join(root, 'b.md'));
  writeFileSync(join(root, 'zqd.md'), 'Ask zqe.');
  atOnce(project.learn());
  assert.deepEqual(having('proseUses', project), ['zqc', 'zqe']);
  assert.deepEqual(project.terms, learnAt(root).terms);
});

test('a project is a repository, a folder with a manifest or the one that is open, and never a catch-all', () => {
  const top = sandbox({ 'repo/.git/HEAD': '', 'repo/lib/go.mod': '', 'app/go.mod': '', 'app/docs/a.md': '' });
  const at = (name: string) => join(top, name);
  assert.equal(projectFolderOf(at('repo/lib'), at('repo/lib')), at('repo'));
  assert.equal(projectFolderOf(at('app/docs'), undefined), at('app'));
  assert.equal(projectFolderOf(at('notes/old'), at('notes')), at('notes'));
  assert.equal(projectFolderOf(at('notes'), undefined), undefined);
  for (const folder of [homedir(), dirname(homedir()), tmpdir(), parse(top).root])
    assert.equal(projectFolderOf(folder, folder), undefined, folder);
});
