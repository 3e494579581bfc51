export type TypedArray = Uint8Array | Int16Array | Float32Array | Float64Array;

export interface ArrayType<T> {
  new (buffer: ArrayBuffer, address: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

const PAGE = 65_536;
const CACHE_LINE = 64;

/** The memory that the core shares with the rest of the search. It never grows, since that would void every array in it. */
export class Heap {
  readonly memory: WebAssembly.Memory;
  /** The core's own constants lie below where this starts. */
  firstFree = 16_384;

  constructor(bytes: number) {
    const pages = Math.ceil((this.firstFree + bytes) / PAGE);
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  }

  take<T>(Type: ArrayType<T>, length: number): T {
    const array = new Type(this.memory.buffer, this.firstFree, length);
    this.firstFree += CACHE_LINE * Math.ceil((length * Type.BYTES_PER_ELEMENT) / CACHE_LINE);
    return array;
  }

  /** An array from elsewhere is copied in. */
  addressOf(array: TypedArray): number {
    if (array.buffer === this.memory.buffer) return array.byteOffset;
    const copy = this.take(Uint8Array, array.byteLength);
    copy.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
    return copy.byteOffset;
  }
}
