import type { Block } from '../prose/block';
import type { CheckedBlock } from './checkedBlock';

export interface Pairing {
  /** For each new block, the old one that it carries on, if any. */
  readonly partners: readonly (CheckedBlock | undefined)[];
  readonly leftOver: readonly CheckedBlock[];
}

/** A block never carries on one in another language, since a comment is judged otherwise than a page's text. */
export function pairBlocks(before: readonly CheckedBlock[], blocks: readonly Block[]): Pairing {
  const { partners, leftOver } = pairByProse(before, blocks);
  const unfit = new Set(partners.filter((old, index) => old && old.block.language !== blocks[index].language));
  if (unfit.size === 0) return { partners, leftOver };
  return {
    partners: partners.map((old) => (unfit.has(old) ? undefined : old)),
    leftOver: [...leftOver, ...before.filter((old) => unfit.has(old))],
  };
}

/** Pairs blocks that have the same prose, and then the rest in order: those are the edited ones. */
function pairByProse(before: readonly CheckedBlock[], blocks: readonly Block[]): Pairing {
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
