import type { EngineOptions } from '../../engine';
import type { CspellSettings } from './cspellProject';

/** Stet's own options, with what other checkers' files add. A dialect that is set for Stet wins. */
export function withCspell(own: Partial<EngineOptions>, { userWords, ignoredWords, forbiddenWords, dialect }: CspellSettings): Partial<EngineOptions> {
  return {
    ...own,
    userWords: [...own.userWords ?? [], ...userWords],
    ignoredWords,
    forbiddenWords,
    dialect: (own.dialect ?? 'any') === 'any' ? dialect : own.dialect,
  };
}
