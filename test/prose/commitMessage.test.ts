import { test } from 'node:test';
import { checksFor } from './helpers';

for (const languageId of ['git-commit', 'scminput']) {
  const { reads } = checksFor(languageId);

  test(`${languageId}: the subject stands alone, less its prefix`, () => {
    reads(
      'fixup! feat(prsr)!: read tides\nThey turn at `xq`\nsince 3fa9c0de.\n- one\n- two',
      'read tides',
      'They turn at ▢\nsince ▢.',
      'one',
      'two',
    );
    reads('Read\n\nLong-term: we will do more of it', 'Read', 'Long-term: we will do more of it');
  });

  test(`${languageId}: comments, listings, trailers and the diff are skipped`, () => {
    reads(
      "Merge branch 'xq'\n\n    zq --qq\n\n```\nqz\n```\nRead\n\nSigned-off-by: An Authr\n# xq\n# ------ >8 ------\n+zq",
      'Read',
    );
  });
}
