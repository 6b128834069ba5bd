import type { WordClasses, WordFacts } from '../tables';
import { BINARY } from './binary';
import type { Address, Calls } from './calls';

const PAGE_BYTES = 1 << 16;
/** The memory for the kernel's own charts and rows. */
const WORKING_BYTES = 2 << 20;
/** The memory for the model and the rules for other keyboards. From 64 MB on, V8 would run a full collection. */
const MODEL_ROOM = 56 << 20;

let compiled: WebAssembly.Module | undefined;

/**
 * The engine's inner loops, in WebAssembly, with a memory for the arrays that they read. They run at full speed from
 * the first word, where JavaScript needs some 100,000 words to be optimised. The memory never grows, for that would
 * empty every view of it.
 */
export class Kernel {
  readonly calls: Calls;
  private readonly buffer: ArrayBuffer;
  private readonly addresses = new WeakMap<object, number>();
  private free: number;

  constructor(room = MODEL_ROOM) {
    const pages = Math.ceil((room + WORKING_BYTES) / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.calls = new WebAssembly.Instance((compiled ??= new WebAssembly.Module(BINARY)), { env: { memory } })
      .exports as Calls;
    this.buffer = memory.buffer;
    this.free = room;
  }

  /** Allocates bytes in the kernel's memory, where it can read them without a copy. */
  allocate(length: number): Uint8Array<ArrayBuffer> {
    if (length > this.free) throw new RangeError(`it takes ${length} bytes, and there is room for ${this.free}`);
    this.free -= length;
    return new Uint8Array(this.buffer, this.calls.allocate(length), length);
  }

  floats(length: number): Float32Array {
    return new Float32Array(this.buffer, this.allocate(length * Float32Array.BYTES_PER_ELEMENT).byteOffset, length);
  }

  /** A view of one of the kernel's own arrays. */
  view<T>(
    type: { new (buffer: ArrayBuffer, start: number, length: number): T; BYTES_PER_ELEMENT: number },
    array: Address<'array'>,
  ): T {
    return new type(this.buffer, this.calls.startOf(array), this.calls.bytesOf(array) / type.BYTES_PER_ELEMENT);
  }

  /** Makes the kernel's object for `source` the first time that it is asked for, and gives its address. */
  once<T extends number>(source: object, make: () => T): T {
    if (!this.addresses.has(source)) this.addresses.set(source, make());
    return this.addresses.get(source) as T;
  }

  /** The kernel's array over the same bytes. An array outside its memory is copied in. */
  array(source: ArrayBufferView): Address<'array'> {
    return this.once(source, () => {
      const { buffer, byteOffset, byteLength } = source;
      if (buffer === this.buffer) return this.calls.newArray(byteOffset, byteLength);
      const copy = this.allocate(byteLength);
      copy.set(new Uint8Array(buffer, byteOffset, byteLength));
      return this.array(copy);
    });
  }

  arrays<const T extends readonly ArrayBufferView[]>(...sources: T): { [Index in keyof T]: Address<'array'> } {
    return sources.map((source) => this.array(source)) as { [Index in keyof T]: Address<'array'> };
  }

  facts(facts: WordFacts): Address<'facts'> {
    return this.once(facts, () => this.calls.newFacts(...this.arrays(facts.symbols, facts.costs, facts.flags)));
  }

  classes({ sections }: WordClasses): Address<'classes'> {
    return this.once(sections, () => this.calls.newClasses(...this.arrays(sections.classes, sections.affinities)));
  }
}
