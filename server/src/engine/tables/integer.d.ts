/** A number that the kernel's compiler keeps as a 32-bit integer. */
type i32 = number;
