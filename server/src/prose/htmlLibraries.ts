// These take milliseconds to evaluate, for their tables of entities. Reach them through `lazy`.
export { decodeHTMLStrict } from 'entities/decode';
export { Tokenizer } from 'htmlparser2';
