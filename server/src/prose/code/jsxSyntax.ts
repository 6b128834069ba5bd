import { PROSE_ATTRIBUTES } from '../htmlTags';
import { ADDRESS, ENTITY, type InlineRule } from '../reading/inline';
import { type Construct, rawString } from './syntax';

/** A tag where an expression may start, and no comparison can stand. The types of a generic function are no tag. */
export const ELEMENT: Construct = {
  kind: 'element',
  open: new RegExp(
    String.raw`<(?<=(?:^|[(,=:[?&|{;]|=>|\*\/|\b(?:return|yield|default|await))\s{0,80}<)` +
      String.raw`(?=>|[A-Za-z_$][\w.:$-]*(?:[\s<>]|\/>|$))` +
      String.raw`(?!const |[A-Z]\w*(?: extends\b| ?[,=]|: |>\s*\((?!.*<\/)))`,
    'g',
  ),
};

/** These have no escapes. They come last in a syntax, so that outside a tag an ordinary string wins. */
export const ATTRIBUTE_VALUES: readonly Construct[] = [
  {
    ...rawString(new RegExp(String.raw`"(?<=(?<![\w-])(?:${[...PROSE_ATTRIBUTES].join('|')})=")`, 'g'), '"'),
    kind: 'label',
  },
  rawString(/(["'])(?<== ?["'])/g, '$1'),
];

export const LABEL_MARKUP: readonly InlineRule[] = [ENTITY, ADDRESS];
