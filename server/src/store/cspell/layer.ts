import { resolve } from 'node:path';
import { matcherOf, rootedAt, type Glob } from './globs';
import { resolvePath, ROOT_VARIABLE, withVariables, type Base } from './locations';
import { isObject, type Setting } from './setting';
import { wordsOf, type Words } from './wordLists';

const MAX_GLOB_LENGTH = 10_000;

export interface DictionaryDefinition {
  readonly name: string;
  readonly path: Setting;
  readonly base: Base;
  readonly words: Words;
  /** The list that the entries of the dictionary's file are added to. */
  readonly role: 'words' | 'ignoreWords' | 'flagWords';
}

/** A document's format, and the locales that it is checked in. */
export interface Language {
  readonly languageId: string;
  readonly locales: readonly string[];
}

/** A layer that applies only to some documents. */
export interface Choice<Subject> {
  readonly matches: (subject: Subject) => boolean;
  readonly layer: Layer;
}

/**
 * The settings of one file, or of one of its `overrides` or `languageSettings`. Lists add to those of earlier layers,
 * and the rest replace.
 */
export interface Layer {
  readonly words: Words;
  readonly enabled: boolean | undefined;
  readonly language: string | undefined;
  readonly ignorePaths: readonly Glob[];
  readonly ignoreRegExpList: readonly Setting[];
  readonly patterns: readonly (readonly [name: string, patterns: Setting[]])[];
  readonly definitions: readonly DictionaryDefinition[];
  readonly dictionaries: readonly string[];
  readonly overrides: readonly Choice<string>[];
  readonly languageSettings: readonly Choice<Language>[];
}

/** Throws if a setting has the wrong type. Settings that mean nothing to Stet are passed over. */
export function readLayer(settings: Setting, base: Base, defaultGlobRoot: string): Layer {
  const writtenRoot = settings.get('globRoot').optionalText();
  const globRoot = (writtenRoot && resolvePath(writtenRoot, base)) || defaultGlobRoot;
  const globsOf = (setting: Setting): Glob[] => setting.oneOrList().map((glob) => readGlob(glob, globRoot, base));
  const custom = settings.get('customDictionaries').entries();
  return {
    words: readWords(settings),
    enabled: settings.get('enabled').flag(),
    language: settings.get('language').optionalText(),
    ignorePaths: globsOf(settings.get('ignorePaths')),
    ignoreRegExpList: textSettings(settings.get('ignoreRegExpList').list()),
    patterns: settings
      .get('patterns')
      .list()
      .map((each) => [each.get('name').text().toLowerCase(), textSettings(each.get('pattern').oneOrList())]),
    definitions: [
      ...settings
        .get('dictionaryDefinitions')
        .list()
        .map((each) => readDefinition(each.get('name').text(), each, base)),
      ...custom
        .filter(([, each]) => isObject(each.value) && each.get('path').isSet)
        .map(([name, each]) => readDefinition(name, each, base)),
    ],
    dictionaries: [
      ...settings.get('dictionaries').texts(),
      ...custom.map(([name, { value }]) => (value === false ? `!${name}` : name)),
    ],
    overrides: settings
      .get('overrides')
      .list()
      .map((each) => ({ matches: matcherOf(globsOf(each.get('filename'))), layer: readLayer(each, base, globRoot) })),
    languageSettings: settings
      .get('languageSettings')
      .list()
      .map((each) => ({
        matches: languageMatcher(each),
        layer: readLayer(each, base, globRoot),
      })),
  };
}

function readWords(settings: Setting): Words {
  const [words, userWords, ignoreWords, flagWords] = ['words', 'userWords', 'ignoreWords', 'flagWords'].map((key) =>
    settings.get(key).texts(),
  );
  return wordsOf([...words, ...userWords], ignoreWords, flagWords);
}

function readDefinition(name: string, definition: Setting, base: Base): DictionaryDefinition {
  const kind = definition.get('kind').optionalText();
  const isUnsuggested = kind === 'ignore-words' || definition.get('noSuggest').flag();
  const role = kind === 'flag-words' ? 'flagWords' : isUnsuggested ? 'ignoreWords' : 'words';
  const [path] = textSettings([definition.get('path')]);
  return { name: name.trim(), path, base, words: readWords(definition), role };
}

function readGlob(setting: Setting, globRoot: string, base: Base): Glob {
  const [glob, root] = isObject(setting.value)
    ? [setting.get('glob').text(), setting.get('root').optionalText()]
    : [setting.text()];
  if (glob.length > MAX_GLOB_LENGTH)
    throw new Error(setting.say(`a glob may have at most ${MAX_GLOB_LENGTH} characters.`));
  const [, negation, pattern] = /^(!*)([^]*)/.exec(glob.replace(/(?:^|\s)#.*/, '').trim()) ?? [];
  const filled = withVariables(pattern);
  const inProject = ROOT_VARIABLE.test(filled) ? filled.replace(ROOT_VARIABLE, '') : rootedAt(base.root, filled);
  if (inProject !== undefined) return { glob: negation + inProject, root: base.root };
  const [, steps, rest] = /^((?:\.\.\/)*)([^]*)/.exec(filled) ?? [];
  return {
    glob: negation + (steps && '/') + rest,
    root: resolve((root && resolvePath(root, base)) || globRoot, steps),
  };
}

/** Checks that the settings are strings, so that a wrong type is reported even if they are never used. */
function textSettings(settings: Setting[]): Setting[] {
  for (const setting of settings) setting.optionalText();
  return settings;
}

function namesIn(setting: Setting): string[] {
  return setting
    .oneOrList()
    .flatMap((each) =>
      each
        .text()
        .toLowerCase()
        .split(/[\s,;|]+/),
    )
    .filter(Boolean);
}

/** `en-GB`, `en_gb` and `enGB` are one locale. */
const localeOf = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** The `language` that the layers come to, and the locales in it. */
export function languageOf(layers: readonly Layer[]): { language: string; locales: string[] } {
  const language = layers.findLast((layer) => layer.language)?.language ?? 'en';
  return { language, locales: language.split(/[\s,;|]+/).map(localeOf) };
}

/** As in cSpell, a locale must match exactly, so `en` is not `en-US`. `local` is the key's old name. */
function languageMatcher(setting: Setting): (language: Language) => boolean {
  const names = namesIn(setting.get('languageId'));
  const wanted = [...namesIn(setting.get('locale')), ...namesIn(setting.get('local'))].map(localeOf);
  const forAll = names.includes('*') || names.every((name) => name.startsWith('!'));
  return ({ languageId, locales }) =>
    (wanted.length === 0 || wanted.some((locale) => locale === '*' || locales.includes(locale))) &&
    !names.includes(`!${languageId}`) &&
    (forAll || names.includes(languageId));
}
