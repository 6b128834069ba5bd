import { FileError } from '../textFile';

export type KeyPath = readonly (string | number)[];

/** Where settings come from. */
export interface Origin {
  readonly name: string;
  lineOf(keys: KeyPath): number | undefined;
}

export function placeOf(name: string, line: number | undefined): string {
  return line === undefined ? name : `${name}:${line}`;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value in a configuration. Reading it as what it is not throws an error that gives the file and the line. */
export class Setting {
  constructor(
    readonly value: unknown,
    private readonly origin: Origin,
    private readonly keys: KeyPath = [],
  ) {}

  get isSet(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get(key: string): Setting {
    return this.child(key, this.object()[key]);
  }

  entries(): [string, Setting][] {
    return Object.keys(this.object()).map((key) => [key, this.get(key)]);
  }

  list(): Setting[] {
    if (!this.isSet) return [];
    if (!Array.isArray(this.value)) throw this.wrongType('a list');
    return this.value.map((value, index) => this.child(index, value)).filter((item) => item.isSet);
  }

  oneOrList(): Setting[] {
    return this.isSet && !Array.isArray(this.value) ? [this] : this.list();
  }

  /** A word such as `true` or `1e3` is text too, though YAML reads it as a Boolean or a number. */
  text(): string {
    if (!this.isSet || typeof this.value === 'object') throw this.wrongType('text');
    return String(this.value);
  }

  optionalText(): string | undefined {
    return this.isSet ? this.text() : undefined;
  }

  texts(): string[] {
    return this.list().map((item) => item.text());
  }

  flag(): boolean | undefined {
    if (!this.isSet) return undefined;
    if (typeof this.value !== 'boolean') throw this.wrongType('true or false');
    return this.value;
  }

  lineOf(keys: KeyPath = []): number | undefined {
    return this.origin.lineOf([...this.keys, ...keys]);
  }

  /** Puts the setting's file and line in front of a message. */
  say(message: string): string {
    return `${placeOf(this.origin.name, this.lineOf())}: ${message}`;
  }

  private object(): Record<string, unknown> {
    if (!this.isSet) return {};
    if (!isObject(this.value)) throw this.wrongType('an object');
    return this.value;
  }

  private child(key: string | number, value: unknown): Setting {
    return new Setting(value, this.origin, [...this.keys, key]);
  }

  private wrongType(wanted: string): FileError {
    const key = this.keys.findLast((each) => typeof each === 'string');
    const name =
      key === undefined ? 'the configuration' : `${typeof this.keys.at(-1) === 'number' ? 'each of ' : ''}"${key}"`;
    return new FileError(this.say(`${name} must be ${wanted}.`));
  }
}
