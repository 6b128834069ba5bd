/** How a word uses capitals. `Mixed` is anything else, as in McDonald or iPhone. */
export enum Shape {
  Lower = 0,
  Capitalised = 1,
  Upper = 2,
  Mixed = 3,
}
