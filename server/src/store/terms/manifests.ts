import { basename } from 'node:path';
import { jsonc, toml, yaml } from '../cspell/libraries';
import { isObject } from '../cspell/setting';

/** Gives the names of a package and of its dependencies. It may throw if the text is broken. */
type ManifestReader = (text: string) => string[];

/** The manifests that show a folder to be a project's. */
export const ROOT_MANIFESTS = `package.json deno.json composer.json Cargo.toml pyproject.toml setup.py go.mod Gemfile
  pom.xml build.gradle build.gradle.kts pubspec.yaml mix.exs Package.swift`.split(/\s+/);

const DEPENDENCY_KEY = /dependenc|^requires?(?:-dev)?$|^(?:dev-)?packages$|^(?:deps|imports|libraries|bin)$/i;
/** Tables that describe the package, or hold some that do. */
const PACKAGE_KEY = /^(?:package|project|workspace|lib|tool|poetry|build-system)$/;
/** The name at the start of a requirement, such as `numpy>=2`. */
const REQUIRED_NAME = /^[\w@./-]+/;

function namesInTable(table: unknown): string[] {
  return Object.entries(isObject(table) ? table : {}).flatMap(([key, value]) => {
    if (key === 'name') return typeof value === 'string' ? [value] : [];
    if (DEPENDENCY_KEY.test(key)) return dependenciesIn(value);
    return PACKAGE_KEY.test(key) ? namesInTable(value) : [];
  });
}

/** A list of requirements, or a table of them by name, or of such lists by group. */
function dependenciesIn(value: unknown): string[] {
  if (isObject(value))
    return Object.entries(value).flatMap(([name, each]) => [
      name,
      ...(Array.isArray(each) ? dependenciesIn(each) : []),
    ]);
  if (!Array.isArray(value)) return [];
  return value.flatMap((each) => (typeof each === 'string' ? (REQUIRED_NAME.exec(each) ?? []) : namesInTable(each)));
}

/** Reads a manifest that is a program, or in a notation of its own. Each pattern's group is a name. */
function byPatterns(...patterns: RegExp[]): ManifestReader {
  return (text) => patterns.flatMap((pattern) => Array.from(text.matchAll(pattern), (match) => match[1]));
}

const READERS: readonly (readonly [fileName: RegExp, read: ManifestReader])[] = [
  [/^(?:package|composer|deno|jsr|vcpkg)\.jsonc?$/, (text) => namesInTable(jsonc().parse(text))],
  [/^(?:(?:Cargo|pyproject|Project|pixi|libs\.versions)\.toml|Pipfile)$/, (text) => namesInTable(toml().parse(text))],
  [/^(?:pubspec|environment|Chart|package)\.ya?ml$/, (text) => namesInTable(yaml().parse(text, { logLevel: 'error' }))],
  [/^(?:[\w-]*requirements[\w-]*\.(?:txt|in)|conanfile\.txt)$/, byPatterns(/^(\w[\w.-]*)/gm)],
  [/^setup\.(?:py|cfg)$/, byPatterns(/\bname ?= ?["']?([\w.-]+)/g, /["' ]([\w.-]{2,60}) ?[<>=~]= ?\d/g)],
  [/^go\.mod$/, byPatterns(/^module (\S+)/gm, /^(?:require |\t)(\S+) v\d/gm)],
  [/^(?:Gemfile|Podfile)$|\.gemspec$/, byPatterns(/(?:\bgem|\bpod|_dependency|\.name {0,40}=)[ (]["']([\w./-]+)/g)],
  [/^pom\.xml$/, byPatterns(/<(?:artifactId|groupId)>([\w.-]+)</g)],
  [/\.gradle(?:\.kts)?$/, byPatterns(/["']([\w.-]+:[\w.-]+)[:"']/g, /rootProject\.name ?= ?["']([\w.-]+)/g)],
  [/\.(?:[cf]s|vb)proj$|^Directory\.Packages\.props$/, byPatterns(/<Package(?:Reference|Version) Include="([\w.-]+)/g)],
  [/^mix\.exs$/, byPatterns(/(?:\bapp: |\{):(\w+),/g)],
  [/^Package\.swift$/, byPatterns(/\b(?:name: "|url: "https:\/\/)([\w./-]+)/g)],
  [/^CMakeLists\.txt$/, byPatterns(/\b(?:project|find_package|FetchContent_Declare) ?\(\s*([\w-]+)/gi)],
];

export function manifestReaderOf(path: string): ManifestReader | undefined {
  const name = basename(path);
  return READERS.find(([fileName]) => fileName.test(name))?.[1];
}
