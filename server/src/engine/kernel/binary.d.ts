/** The kernel's WebAssembly. `npm run build` writes `binary.js`. */
export declare const BINARY: Uint8Array;
