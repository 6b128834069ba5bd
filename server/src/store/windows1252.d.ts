// The package's `exports` hides its own types.
declare module 'windows-1252' {
  export function decode(bytes: string): string;
  export function encode(text: string, options?: { mode: 'fatal' | 'replacement' }): Uint16Array;
}
