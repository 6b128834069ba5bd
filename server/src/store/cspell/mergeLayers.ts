import type { EngineOptions } from '../../engine';
import { toPattern } from '../../document/directives/patternSyntax';
import { matcherOf } from './globs';
import { languageOf, type DictionaryDefinition, type Layer } from './layer';
import { attempt, type Loader, type Remarks } from './loader';
import type { Setting } from './setting';
import { joinWords, readEntries, wordsOf, type Words } from './wordLists';

/** The result of merging the layers that apply to a file. */
export interface MergedLayers extends Words, Remarks {
  readonly dialect: EngineOptions['dialect'];
  readonly ignoredPatterns: readonly RegExp[];
  /** False if checking is switched off, or the language is not English. */
  readonly isEnabled: boolean;
  readonly ignoresPath: (path: string) => boolean;
}

const DIALECT_OF_LOCALE = new Map<string, EngineOptions['dialect']>([
  ['enus', 'US'],
  ['engb', 'UK'],
  ['enca', 'CA'],
  ['enau', 'AU'],
]);

export function mergeLayers(layers: readonly Layer[], loader: Loader): MergedLayers {
  const remarks: Remarks = { faults: [], notes: [] };
  const { language, locales: all } = languageOf(layers);
  const locales = all.filter((locale) => /^(?:en|\*)/.test(locale));
  const dialects = new Set(locales.map((locale) => DIALECT_OF_LOCALE.get(locale) ?? 'any'));
  if (locales.length === 0)
    remarks.notes.push(`Files whose cSpell "language" is "${language}" are not checked, as Stet knows only English.`);
  const dictionaries = enabledDictionaries(layers).flatMap((definition) => readDictionary(definition, loader, remarks));
  return {
    ...joinWords([...layers.map((layer) => layer.words), ...dictionaries]),
    dialect: dialects.size === 1 ? [...dialects][0] : 'any',
    ignoredPatterns: ignoredPatterns(layers, remarks),
    isEnabled: locales.length > 0 && layers.findLast((layer) => layer.enabled !== undefined)?.enabled !== false,
    ignoresPath: matcherOf(layers.flatMap((layer) => layer.ignorePaths)),
    ...remarks,
  };
}

/**
 * `!name` switches a dictionary off and `!!name` on again: the most marks win. A name without a definition is one of
 * cSpell's own.
 */
function enabledDictionaries(layers: readonly Layer[]): DictionaryDefinition[] {
  const marks = new Map<string, number>();
  for (const reference of layers.flatMap((layer) => layer.dictionaries)) {
    const name = reference.trim().replace(/^!+/, '');
    marks.set(name, Math.max(marks.get(name) ?? 0, reference.trim().length - name.length));
  }
  const definitions = new Map(
    layers.flatMap((layer) => layer.definitions).map((definition) => [definition.name, definition]),
  );
  return [...definitions.values()].filter(({ name }) => (marks.get(name) ?? 1) % 2 === 0);
}

function readDictionary(
  { path: setting, base, words, role }: DictionaryDefinition,
  loader: Loader,
  remarks: Remarks,
): Words[] {
  if (!setting.isSet) return [words];
  if (/\.b?trie(?:\.gz)?$/.test(setting.text())) {
    remarks.notes.push(setting.say(`${setting.text()} is left out, as Stet reads only lists of words.`));
    return [words];
  }
  const path = loader.locate(setting, base, remarks);
  const entries = (path !== undefined && attempt(remarks, () => readEntries(path), setting)) || [];
  const as = (wanted: typeof role): string[] => (role === wanted ? entries : []);
  return [words, wordsOf(as('words'), as('ignoreWords'), as('flagWords'))];
}

function ignoredPatterns(layers: readonly Layer[], remarks: Remarks): RegExp[] {
  const named = new Map(layers.flatMap((layer) => layer.patterns));
  const seen = new Set<string>();
  const resolve = (setting: Setting): RegExp[] => {
    const written = setting.text();
    if (seen.has(written)) return [];
    seen.add(written);
    return (
      named.get(written.toLowerCase())?.flatMap(resolve) ??
      [attempt(remarks, () => toPattern(written), setting) ?? []].flat()
    );
  };
  return layers.flatMap((layer) => layer.ignoreRegExpList).flatMap(resolve);
}
