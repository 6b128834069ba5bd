import type { EngineOptions } from '../../engine';
import type { CspellSettings } from './cspellProject';

/** Stet's own options, with what other checkers' files add. A dialect that is set for Stet wins. */
export function withCspell(own: Partial<EngineOptions>, cspell: CspellSettings): Partial<EngineOptions> {
  const { userWords, ignoredWords, forbiddenWords, dialect } = cspell;
  return {
    ...own,
    userWords,
    ignoredWords,
    forbiddenWords,
    dialect: (own.dialect ?? 'any') === 'any' ? dialect : own.dialect,
  };
}
