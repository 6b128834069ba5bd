/** Stands in for `Math` in the kernel, where AssemblyScript's own would take integers through floating point. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- the compiler wants a class here
export class IntegerMath {
  static imul(a: i32, b: i32): i32 {
    return a * b;
  }

  static clz32(bits: i32): i32 {
    return clz(bits);
  }

  static sqrt(x: f64): f64 {
    return sqrt(x);
  }

  static max(a: f64, b: f64): f64 {
    return a > b ? a : b;
  }

  static min(a: f64, b: f64): f64 {
    return a < b ? a : b;
  }
}
