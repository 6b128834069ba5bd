import type { Block } from '../prose/block';
import type { CheckedBlock } from './checkedBlock';

export interface Pairing {
  /** For each new block, the old one that it carries on, if any. */
  readonly partners: readonly (CheckedBlock | undefined)[];
  readonly leftOver: readonly CheckedBlock[];
}

/** Pairs blocks that have the same prose, and then the rest in order: those are the edited ones. */
export function pairBlocks(before: readonly CheckedBlock[], blocks: readonly Block[]): Pairing {
  if (before.length === 0 || (before.length === 1 && blocks.length === 1)) return { partners: before, leftOver: [] };

  const byProse = new Map<string, CheckedBlock[]>();
  for (const old of before.toReversed()) {
    const alike = byProse.get(old.block.prose);
    if (alike) alike.push(old);
    else byProse.set(old.block.prose, [old]);
  }
  const unchanged = blocks.map(({ prose }) => byProse.get(prose)?.pop());
  const taken = new Set(unchanged);
  const leftOver = before.filter((old) => !taken.has(old)).reverse();
  return { partners: unchanged.map((old) => old ?? leftOver.pop()), leftOver };
}
