import { test } from 'node:test';
import { checksFor } from './helpers';

const { reads, fixes } = checksFor('typst');

test('headings, items and content in code are paragraphs', () => {
  reads('= Tides <tds>\nThey turn.\n- one\n  more\n+ two', 'Tides', 'They turn.', 'one\nmore', 'two');
  reads(
    '#figure(\n  image("xq.png"),\n\n  caption: [A *big* chart],\n)\n#table(columns: 2, [ebb], [flow])',
    'A big chart',
    'ebb',
    'flow',
  );
});

test('code, math, raw text and comments are skipped', () => {
  reads('#import "xq.typ": zq\n#let qq(a) = {\n  qz\n\n  xq\n}\n#set text(fnt: ")")\nRead', 'Read');
  reads(
    'So $xq$, `zq`, @qq, #qz.xq(1) and https://xq.example/a // zq\n/* a /* b */ xq */\n```\nxq\n\nzq\n```',
    'So ▢, ▢, ▢, ▢ and ▢ \n\n▢',
  );
});

test('a call that ends with content is part of the sentence', () => {
  reads(
    'See #link("xq")[the _chart_] and hy-?phen#footnote[A note.] here',
    'See the chart and hyphen ▢ A note. ▢ here',
  );
  reads('See @xq[the chart] too', 'See the chart too');
  reads('On #context xq().zq() it #if qq [is] else { qz } read', 'On ▢ it', 'is', 'read');
  fixes('#strong[«R]emtoe»', '#strong[R]emote');
});

test('half-typed markup hides little', () => {
  reads('So $x is `read\n\n#image("xq\n\nThis is read too', 'So ▢ is ▢read', 'This is read too');
});
