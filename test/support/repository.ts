import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sandbox } from './sandbox';

/** A Git repository whose branch `main` has one commit, of these files. */
export function repository(files: Parameters<typeof sandbox>[0]) {
  const folder = sandbox(files);
  const settings = ['user.name=Stet', 'user.email=stet@example.com', 'commit.gpgSign=false', 'core.autocrlf=false'];
  const git = (...args: string[]) =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], { cwd: folder, stdio: 'pipe' });
  const commit = () => {
    git('add', '--all');
    git('commit', '--message', 'Change');
  };
  git('init', '--initial-branch', 'main');
  commit();
  return {
    folder,
    git,
    commit,
    write: (name: string, text: string | Buffer) => writeFileSync(join(folder, name), text),
  };
}
