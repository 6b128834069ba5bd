// A bundled library is evaluated when it is first required, and most runs need none.
/* eslint-disable @typescript-eslint/no-require-imports */

export const jsonc = (): typeof import('jsonc-parser') => require('jsonc-parser');
export const yaml = (): typeof import('yaml') => require('yaml');
export const toml = (): typeof import('smol-toml') => require('smol-toml');
export const picomatch = (): typeof import('picomatch') => require('picomatch');
export const zlib = (): typeof import('node:zlib') => require('node:zlib');
