import { test } from 'node:test';
import { checksFor } from './helpers';

const { reads } = checksFor('mdx');

test('modules, expressions and tags are skipped', () => {
  reads(
    'import { Xq } from "zq"\nexport const qq = {\n\n  qz: 1,\n}\n\nIt is {xq({ a: 1 })} now {/* zq */}',
    'It is ▢ now ▢',
  );
  reads(
    '<Tab on={() => a > b} lbl="xq">Read `{`</Tab>\n\n{/*\nxq\n\nzq\n*/}\n\n:::tip\nMind it',
    '▢ Read ▢ ▢',
    'Mind it',
  );
  reads('<Chart\n  dta={{\n    xq: 1,\n\n    zq: 2,\n  }}\n>\n  Read\n</Chart>', 'Read\n ▢');
});

test('indented text is prose, and an indented fence is still code', () => {
  reads('<div>\n\n    Read\n\n      ```js\n      xq\n\n      zq\n      ```\n\n</div>', 'Read');
});

test('a tag that is still being typed is not read', () => {
  reads('See <Chart dta={xq\n\nRead', 'See  ▢', 'Read');
});
