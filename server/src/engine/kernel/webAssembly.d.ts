/** What the kernel uses of WebAssembly. TypeScript declares it only along with the browser's DOM. */
declare namespace WebAssembly {
  type Module = object;
  const Module: new (bytes: Uint8Array) => Module;
  const Memory: new (pages: { initial: number; maximum: number }) => { readonly buffer: ArrayBuffer };
  const Instance: new (module: Module, imports: object) => { readonly exports: object };
}
