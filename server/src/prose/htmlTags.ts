import { setOf } from './reading/names';

/**
 * What a tag does to the prose around it:
 * - `block` ends a paragraph.
 * - `phrase` does nothing, even inside a word.
 * - `space` parts two words.
 * - `opaque` stands for something, as an image or a placeholder like `<file>` does.
 */
export type TagRole = 'block' | 'phrase' | 'space' | 'opaque';

const TAGS: Record<Exclude<TagRole, 'opaque'>, string> = {
  block: `address article aside blockquote body button caption center dd details dialog div dl dt fieldset
    figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr html legend li main nav ol option p section
    summary table tbody td tfoot th thead title tr ul`,
  phrase: 'a abbr b bdi bdo big cite del dfn em font i ins label mark q s small span strike strong time u wbr',
  space: 'br sub sup',
};

const ROLES = new Map(
  Object.entries(TAGS).flatMap(([role, names]) => names.split(/\s+/).map((name) => [name, role as TagRole])),
);

export function tagRole(name: string): TagRole {
  return ROLES.get(name.toLowerCase()) ?? 'opaque';
}

/**
 * Elements that hold no prose, with the usual components for listings and Vue's block of translations. One that
 * belongs inside a sentence ends with its paragraph, in case it is not closed yet.
 */
export const VERBATIM_BLOCKS = setOf(`script style pre svg math textarea xmp codeblock code-block prism
  syntaxhighlighter i18n`);
export const VERBATIM_PHRASES = setOf('code kbd samp tt var sub sup rt inlinecode');
export const PROSE_ATTRIBUTES = setOf('alt title placeholder aria-label');
