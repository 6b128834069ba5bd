import type { ShownHabit } from '../../../../shared/messages';
import { isSameCorrection } from '../../document/typist/fixes';
import { ArgumentError, asCorrection, asOffset, asOpened, type Command } from './arguments';

/** The latest used comes first. */
export const showHabits: Command = ({ stores }): ShownHabit[] => stores.habits.toReversed();

export const forgetHabits: Command = async ({ stores, documents }, which) => {
  if (which !== undefined && !Array.isArray(which))
    throw new ArgumentError('a list of corrections, or nothing for all');
  const chosen = which?.map(asCorrection);
  const done = await stores.forgetHabits((habit) => chosen?.some((each) => isSameCorrection(each, habit)) ?? true);
  await documents.update();
  return done;
};

export const notePick: Command = async (services, uri, position, picked, first) => {
  const opened = asOpened(services, uri);
  const [start, correction] = [asOffset(opened, position), asCorrection(picked)];
  opened.document.typist.corrections.addChosen(
    'picked',
    { start, end: start + correction.meant.length, ...correction },
    asCorrection(first),
  );
  await services.stores.saved();
};
