import { dirname, resolve } from 'node:path';
import { CSPELL_SECTION, SETTINGS_SECTION } from '../../../shared/settings';
import type { Model, ProjectTerm } from '../engine';
import type { Setting } from '../store/cspell/setting';
import { foldersUpFrom } from '../store/folders';
import { withProjectSettings } from '../store/projectSettings';
import { remembered } from '../store/remembered';
import { readSettings, type Settings } from '../store/settings';
import { projectFolderOf } from '../store/terms/projectFolder';
import { ProjectTerms } from '../store/terms/projectTerms';
import { atOnce } from '../store/terms/steps';
import { VsCodeSettings } from '../store/vsCodeSettings';
import { cacheIn, rootOf, type TermsByFolder } from './project';

/** Text without a path belongs to the current folder. */
const folderOf = (path: string | undefined): string => (path === undefined ? process.cwd() : dirname(resolve(path)));

/**
 * Learns the terms of each file's project. It is done before any file is fixed, so that neither the files' order nor
 * the number of threads changes a finding.
 */
export function learnProjectTerms(
  model: Model,
  paths: readonly (string | undefined)[],
  args: readonly string[],
  flags: Partial<Settings>,
): TermsByFolder {
  const named = new Set(args.map((argument) => resolve(argument)));
  const sections = new Map<string, ReturnType<typeof sectionsIn>>();
  const settingsFiles = cacheIn(new Map());
  const byProject = new Map<string, readonly ProjectTerm[]>();
  const byFolder = new Map<string, readonly ProjectTerm[]>();
  for (const folder of new Set(paths.map(folderOf))) {
    const root = rootOf(folder);
    const { stet, cspell } = remembered(sections, root, () => sectionsIn(root));
    const { settings } = withProjectSettings(readSettings(stet), folder, undefined, settingsFiles);
    if (!(flags.learnProjectTerms ?? settings.learnProjectTerms)) continue;
    const above = foldersUpFrom(folder);
    const opened = above.findLast((each) => named.has(each)) ?? above.find((each) => each === process.cwd());
    const project = projectFolderOf(folder, opened);
    if (project === undefined) continue;
    const terms = remembered(byProject, project, () => {
      const learnt = new ProjectTerms(project, model);
      atOnce(learnt.learn(cspell));
      return learnt.terms;
    });
    byFolder.set(folder, terms);
  }
  return byFolder;
}

/** Settings that cannot be read are reported when the files are checked. */
function sectionsIn(root: string): { stet?: object; cspell?: Setting } {
  try {
    const settings = new VsCodeSettings(root);
    return { stet: settings.section(SETTINGS_SECTION).value as object, cspell: settings.section(CSPELL_SECTION) };
  } catch {
    return {};
  }
}
