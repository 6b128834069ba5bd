import { sep } from 'node:path';
import { pathWithin } from '../folders';
import { picomatch } from './libraries';

export interface Glob {
  readonly glob: string;
  /** The folder that the glob is relative to. */
  readonly root: string;
}

/** Matches as cSpell does: like .gitignore, except that a negated glob wins wherever it stands. */
export function matcherOf(globs: readonly Glob[]): (path: string) => boolean {
  const rules = globs
    .filter(({ glob }) => /^!*[^!#]/.test(glob))
    .map(({ glob, root }) => {
      const pattern = glob.replace(/^!+/, '');
      const isMatch = picomatch()(expand(rootedAt(root, pattern) ?? pattern), { dot: true });
      const matches = (path: string): boolean => {
        const inside =
          pathWithin(root, path) ?? (pattern.startsWith('**') ? path.split(sep).slice(1).join('/') : undefined);
        return inside !== undefined && isMatch(inside);
      };
      return { isNegated: (glob.length - pattern.length) % 2 === 1, matches };
    });
  const [including, excluding] = [rules.filter((rule) => !rule.isNegated), rules.filter((rule) => rule.isNegated)];
  return (path) => including.some((rule) => rule.matches(path)) && !excluding.some((rule) => rule.matches(path));
}

/**
 * An absolute glob inside the folder, as one that starts from the folder. Any other glob that starts with a slash is
 * already that, so `/tmp` never means the system's.
 */
export function rootedAt(folder: string, glob: string): string | undefined {
  const [start, whole] = [folder + sep, glob].map((path) => path.replaceAll(sep, '/'));
  return whole.startsWith(start) && whole !== start ? whole.slice(start.length - 1) : undefined;
}

/**
 * A glob without a slash before its end matches at any depth, and one that matches a folder matches all that is in it.
 */
function expand(glob: string): string[] {
  const rooted = glob.slice(0, -1).includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
  return rooted.endsWith('/') ? [`${rooted}**/*`] : [rooted, `${rooted}/**`];
}
