import type { Address } from '../kernel/calls';
import type { Model } from '../model/model';
import { DEFAULT_OPTIONS, type EngineOptions, KNOWLEDGE_SOURCES } from '../options';
import { GATE_BAR, leanOf } from './thresholds';

export interface GateSections {
  /** A scorer's, over the kernel's features of a rival. */
  weights: Float32Array;
}

/** A small scorer that has learnt which rivals of a listed word the verdict will dismiss, and spares those their hearing. */
export interface Gate {
  readonly weights: Address<'array'>;
  readonly bar: number;
}

/** It has only learnt how the verdict behaves with the default purview and knowledge, so other options go without. */
export function gateFor({ kernel, gate }: Model, options: EngineOptions): Gate | undefined {
  const isUsual = (['decoder', 'tagCheck', 'breadth', 'lag'] as const).every(
    (name) => options[name] === DEFAULT_OPTIONS[name],
  );
  if (!isUsual || !KNOWLEDGE_SOURCES.every((source) => options.sources.includes(source))) return undefined;
  return { weights: kernel.array(gate.weights), bar: GATE_BAR - Math.max(0, leanOf(options.sensitivity)) };
}
