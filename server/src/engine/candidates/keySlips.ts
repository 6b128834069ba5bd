/** The slips of the shift key, the digit keys, and the space bar beside a mark, a number or a capital. */
export enum KeySlip {
  /** "THe" */
  HeldShift,
  /** "fi8le" */
  StrayDigit,
  /** "45minutes" */
  NoSpaceAfterNumber,
  /** "inLondon" */
  NoSpaceBeforeCapital,
  /** "late.We" */
  NoSpaceAfterStop,
  /** "rains,we" */
  NoSpaceAfterMark,
  /** "eggs , milk" */
  SpaceBeforeMark,
  /** "london", "i" */
  LowerCaseName,
  /** "It stopped. we left." */
  LowerCaseOpening,
}

export const KEY_SLIPS = Object.values(KeySlip).filter((value) => typeof value === 'number');

export interface KeySlipSections {
  /** By `KeySlip`, the cost of making it where it can be made. */
  costs: Float32Array;
}
