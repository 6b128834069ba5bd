import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { GitIgnore } from './gitIgnore';

const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', '.stet', 'node_modules']);

export interface Entry {
  readonly path: string;
  readonly name: string;
  /** What is ignored is `skipped`, and so is a link, a pipe or a device. */
  readonly kind: 'file' | 'folder' | 'skipped';
}

export type PathTest = (path: string) => boolean;

export interface WalkOptions {
  /** Git's rules from above the top folder. Without them no .gitignore is read. */
  readonly git?: GitIgnore;
  /** How many levels are listed: 1 is the top folder alone. */
  readonly depth?: number;
  /** What else to skip in a folder, given the names in it and what was skipped in the folder above. */
  skippedIn?(folder: string, names: readonly string[], outer: PathTest | undefined): PathTest;
  /** Is told of a folder that cannot be listed. The walk goes on unless it throws. */
  onFault?(folder: string, error: unknown): void;
}

/**
 * Lists a tree level by level, in order of name. It follows no symbolic link, so it neither loops nor leaves the tree.
 */
export function* walk(top: string, { git, depth = Infinity, skippedIn, onFault }: WalkOptions): Generator<Entry> {
  const queue = [{ folder: top, levels: depth, outerGit: git, outerSkips: undefined as PathTest | undefined }];
  for (const { folder, levels, outerGit, outerSkips } of queue) {
    try {
      const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      const names = entries.map(({ name }) => name);
      const rules = outerGit?.entering(resolve(folder));
      const skips = skippedIn?.(folder, names, outerSkips);
      for (const entry of entries) {
        const { name } = entry;
        const path = join(folder, name);
        const isIgnored =
          NEVER_ENTERED.has(name) || skips?.(path) || rules?.ignores(resolve(path), entry.isDirectory());
        const kind = isIgnored ? 'skipped' : entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : 'skipped';
        if (kind === 'folder' && levels > 1)
          queue.push({ folder: path, levels: levels - 1, outerGit: rules, outerSkips: skips });
        yield { path, name, kind };
      }
    } catch (error) {
      onFault?.(folder, error);
    }
  }
}
