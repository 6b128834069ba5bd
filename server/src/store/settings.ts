import {
  DEFAULT_OPTIONS,
  DIALECTS,
  FINDING_KINDS,
  KEYBOARDS,
  KNOWLEDGE_SOURCES,
  LINGUISTIC_DECODERS,
  RECOVERY_METHODS,
  type EngineOptions,
  type Finding,
  type FindingKind,
  type Keyboard,
} from '../engine';
import type { CodeOptions } from '../document/checkedDocument';
import { isObject } from './cspell/setting';

/** The gravest comes first. */
export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];
export const KIND_LEVELS = ['off', ...SEVERITIES] as const;
type KindLevel = (typeof KIND_LEVELS)[number];

/** A message shows at most this many characters of a bad value. */
const LONGEST_QUOTED = 60;

interface Rule<T> {
  readonly initial: T;
  /** The words that complete "it must be …" in a message. */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

function flag(initial: boolean): Rule<boolean> {
  return { initial, expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
}

function between(
  initial: number,
  least: number,
  most: number,
  kind: 'number' | 'whole number' = 'whole number',
): Rule<number> {
  const isOfKind = kind === 'number' ? Number.isFinite : Number.isInteger;
  return {
    initial,
    expected: `a ${kind} from ${least} to ${most}`,
    accepts: (value) => isOfKind(value) && Number(value) >= least && Number(value) <= most,
  };
}

function oneOf<T extends string>(initial: T, allowed: readonly T[]): Rule<T> {
  return { initial, expected: `one of ${allowed.join(', ')}`, accepts: (value) => allowed.includes(value as T) };
}

function someOf<T extends string>(initial: readonly T[], allowed: readonly T[]): Rule<readonly T[]> {
  return {
    initial,
    expected: `a list drawn from ${allowed.join(', ')}, with none twice`,
    accepts: (value) =>
      Array.isArray(value) && new Set(value).size === value.length && value.every((item) => allowed.includes(item)),
  };
}

const PHRASES: Rule<Readonly<Record<string, string>>> = {
  initial: {},
  expected: 'an object that gives each phrase its replacement, such as { "in order to": "to" }',
  accepts: (value) =>
    isObject(value) && Object.entries(value).every(([from, to]) => from.trim() !== '' && typeof to === 'string'),
};

const KINDS: Rule<Readonly<Partial<Record<FindingKind, KindLevel>>>> = {
  initial: {},
  expected: `an object that gives some of ${FINDING_KINDS.join(', ')} one of ${KIND_LEVELS.join(', ')}`,
  accepts: (value) =>
    isObject(value) &&
    Object.entries(value).every(
      ([kind, level]) => FINDING_KINDS.includes(kind as FindingKind) && KIND_LEVELS.includes(level as KindLevel),
    ),
};

/** The `stet` section. package.json describes each setting to the user. */
const RULES = {
  enable: flag(true),
  checkStrings: flag(false),
  checkIdentifiers: flag(false),
  autoCorrect: flag(false),
  learnHabits: flag(true),
  learnProjectTerms: flag(true),
  keystrokeLog: flag(false),
  severity: oneOf<Severity>('information', SEVERITIES),
  kinds: KINDS,
  // VS Code draws only the first 500 diagnostics of a file.
  maxDiagnostics: between(500, 1, 100_000),
  dialect: oneOf(DEFAULT_OPTIONS.dialect, ['any', ...DIALECTS]),
  keyboard: oneOf(DEFAULT_OPTIONS.keyboard, Object.keys(KEYBOARDS) as Keyboard[]),
  phrases: PHRASES,
  sensitivity: between(DEFAULT_OPTIONS.sensitivity, 0, 1, 'number'),
  candidates: between(DEFAULT_OPTIONS.candidates, 1, 10),
  breadth: between(DEFAULT_OPTIONS.breadth, 2, 24),
  lag: between(DEFAULT_OPTIONS.lag, 0, 8),
  recovery: someOf(DEFAULT_OPTIONS.recovery, RECOVERY_METHODS),
  decoder: oneOf(DEFAULT_OPTIONS.decoder, LINGUISTIC_DECODERS),
  sources: someOf(DEFAULT_OPTIONS.sources, KNOWLEDGE_SOURCES),
  tagCheck: oneOf(DEFAULT_OPTIONS.tagCheck, ['trigrams', 'binary']),
};

export type Settings = { readonly [Name in keyof typeof RULES]: (typeof RULES)[Name]['initial'] };

export interface ReadSettings {
  readonly settings: Settings;
  readonly complaints: readonly string[];
}

/** Says what is wrong with one setting, if anything. */
export function faultIn(name: string, value: unknown): string | undefined {
  if (!Object.hasOwn(RULES, name)) return `There is no setting ${quoted(name)}.`;
  const { expected, accepts } = RULES[name as keyof Settings];
  return accepts(value) ? undefined : `The setting stet.${name} is ${quoted(value)}, but must be ${expected}.`;
}

/**
 * Reads whatever an editor sent for the section. A part that is missing or bad gets its default, and a bad one a
 * complaint too.
 */
export function readSettings(section: unknown): ReadSettings {
  const given = (section ?? {}) as Record<string, unknown>;
  const complaints: string[] = [];
  const settings = Object.fromEntries(
    Object.entries(RULES).map(([name, { initial }]) => {
      const value = given[name] ?? initial;
      const fault = faultIn(name, value);
      if (fault) complaints.push(`${fault} Stet uses ${JSON.stringify(initial)}.`);
      return [name, fault ? initial : value];
    }),
  ) as Settings;
  if (settings.lag < settings.breadth) return { settings, complaints };

  // Someone who only narrows the purview has done nothing wrong, so the lag narrows with it.
  const lag = Math.min(DEFAULT_OPTIONS.lag, settings.breadth - 1);
  if (settings.lag !== DEFAULT_OPTIONS.lag) {
    complaints.push(
      `The setting stet.lag is ${settings.lag}, but must be less than stet.breadth, ` +
        `which is ${settings.breadth}. Stet uses ${lag}.`,
    );
  }
  return { settings: { ...settings, lag }, complaints };
}

export const DEFAULT_SETTINGS = readSettings({}).settings;

/** A later layer wins. Kinds and phrases are laid over one another entry by entry. */
export function overlaid(base: Settings, ...layers: readonly Partial<Settings>[]): ReadSettings {
  const lay = (below: Settings, layer: Partial<Settings>): Settings => ({
    ...below,
    ...layer,
    kinds: { ...below.kinds, ...layer.kinds },
    phrases: { ...below.phrases, ...layer.phrases },
  });
  return readSettings(layers.reduce(lay, base));
}

/** A finding that the engine only hints at stays a hint, unless unknown words have been given a severity. */
export function severityOf(
  { kind, verdict }: Finding,
  { severity, kinds }: Pick<Settings, 'severity' | 'kinds'>,
): Severity {
  const own = kinds[kind] === 'off' ? undefined : kinds[kind];
  if (verdict === 'suggest') return own ?? severity;
  return (kind === 'unknown-word' && own) || 'hint';
}

export function withoutKindsOff(findings: readonly Finding[], kinds: Settings['kinds']): readonly Finding[] {
  return findings.filter(({ kind }) => kinds[kind] !== 'off');
}

export function engineOptionsOf(settings: Settings): Partial<EngineOptions> {
  const { dialect, keyboard, sensitivity, candidates, breadth, lag, recovery, decoder, sources, tagCheck } = settings;
  const phrases = Object.entries(settings.phrases).map(([from, to]) => ({ from, to }));
  return { dialect, keyboard, phrases, sensitivity, candidates, breadth, lag, recovery, decoder, sources, tagCheck };
}

export function codeOptionsOf(settings: Settings): CodeOptions {
  return { strings: settings.checkStrings, identifiers: settings.checkIdentifiers };
}

function quoted(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text;
}
