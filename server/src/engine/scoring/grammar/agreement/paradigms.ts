export const FIRST_FORM = 0x80;

export interface ParadigmSections {
  /**
   * The forms of each noun and verb in turn, and the feature values of each. The first of a paradigm has `FIRST_FORM`
   * too.
   */
  formWords: Int32Array;
  formValues: Uint8Array;
}

/** The forms that have one of the values `wanted`, in the paradigms where `word` has one of `found`. */
export function inflections(
  { formWords, formValues }: ParadigmSections,
  word: number,
  found: number,
  wanted: number,
): number[] {
  const forms = new Set<number>();
  for (let own = formWords.indexOf(word); own >= 0; own = formWords.indexOf(word, own + 1)) {
    if (!(formValues[own] & found)) continue;
    let i = own;
    while (!(formValues[i] & FIRST_FORM)) i--;
    do {
      if (formValues[i] & wanted && formWords[i] !== word) forms.add(formWords[i]);
    } while (++i < formValues.length && !(formValues[i] & FIRST_FORM));
  }
  return [...forms];
}
