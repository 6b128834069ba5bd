import type { Model } from './model/model';
import { DEFAULT_OPTIONS, type EngineOptions } from './options';
import { DocumentReview } from './purview/documentReview';
import { Judge } from './purview/judge';
import type { Engine } from './review';
import { Responder } from './verdict/responder';

export * from './finding';
export type { Model } from './model/model';
export type { EngineOptions } from './options';
export type { Engine, Paragraph, Review } from './review';

export function createEngine(model: Model, chosen: Partial<EngineOptions> = {}): Engine {
  const options = { ...DEFAULT_OPTIONS, ...chosen };
  const tools = { lexicon: model.lexicon, verdict: model.verdict, judge: new Judge(model, options), responder: new Responder(model, options) };
  return { review: () => new DocumentReview(tools) };
}
