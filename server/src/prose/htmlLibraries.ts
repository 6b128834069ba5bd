// These take milliseconds to evaluate, for their tables of entities, so only what is loaded on first use may import
// them.
export { decodeHTMLStrict } from 'entities/decode';
export { Tokenizer } from 'htmlparser2';
