/** The module's memory. It may grow in any call, so no view of it is kept. */
export class Heap {
  memory = new WebAssembly.Memory({initial: 0});
  private readonly decoder = new TextDecoder();

  // An address over 2 GiB arrives as a negative number.

  bytes(address: number, count?: number): Uint8Array {
    return new Uint8Array(this.memory.buffer, address >>> 0, count);
  }
  integers(address: number, count: number): Int32Array {
    return new Int32Array(this.memory.buffer, address >>> 0, count);
  }
  floats(address: number, count: number): Float32Array {
    return new Float32Array(this.memory.buffer, address >>> 0, count);
  }
  integer(address: number): number {
    return this.integers(address, 1)[0] ?? 0;
  }
  /** A C string. */
  text(address: number): string {
    const rest = this.bytes(address);
    return this.decoder.decode(rest.subarray(0, rest.indexOf(0)));
  }
}
