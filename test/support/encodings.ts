const WINDOWS_BYTES = { '€': '\x80', '’': '\x92', '“': '\x93', '”': '\x94' };

/** The ways in which editors save a text. */
export const ENCODINGS = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-8 with a mark': (text: string) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text: string) => Buffer.from(text, 'utf16le'),
  'UTF-16LE with a mark': (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text: string) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-16BE with a mark': (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Windows-1252': (text: string) =>
    Buffer.from(
      text.replace(/[€’“”]/g, (character) => WINDOWS_BYTES[character]),
      'latin1',
    ),
};
