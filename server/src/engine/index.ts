export * from './finding';
export type { Engine, Paragraph, Review } from './review';
