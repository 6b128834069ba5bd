import type { WordUse } from '../../../../shared/messages';
import { formsOf, WORD_KINDS, type WordKind } from '../../engine';
import { areWordKinds, teachWord } from '../../store/taughtWords';
import type { Services } from '../services';
import { ArgumentError, asWord, type Command } from './arguments';
import { store } from './store';

const TITLES: Record<WordKind, string> = {
  name: 'A name',
  thing: 'A thing that can be counted',
  action: 'An action',
  quality: 'A word that describes',
};

export function wordUses({ engines: { model }, stores }: Services, word: string): WordUse[] {
  const taught = stores.current.options.taughtWords.find((each) => each.word === word)?.kinds ?? [];
  return WORD_KINDS.map((kind) => ({
    kind,
    title: TITLES[kind],
    forms: model ? formsOf(model, { word, kinds: [kind] }) : [word],
    isTaught: taught.includes(kind),
  }));
}

export const teach: Command = async (services, given, chosen) => {
  const word = asWord(given);
  const kinds = chosen ?? (await askKind(services, word));
  if (kinds === undefined) return false;
  if (!areWordKinds(kinds)) throw new ArgumentError(`a list drawn from ${WORD_KINDS.join(', ')} after the word`);
  return store(services, (tell) => teachWord({ word, kinds }, tell));
};

/** The protocol's question takes one answer, so it adds to what was taught before. */
async function askKind(services: Services, word: string): Promise<string[] | undefined> {
  const uses = wordUses(services, word);
  const answerOf = ({ title, forms }: WordUse): string => `${title}: ${forms.join(', ')}`;
  const answer = await services.editor.ask(`What is “${word}”?`, uses.map(answerOf));
  return answer === undefined
    ? undefined
    : uses.filter((use) => use.isTaught || answerOf(use) === answer).map(({ kind }) => kind);
}
