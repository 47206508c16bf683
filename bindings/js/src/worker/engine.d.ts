// What Emscripten's loader gives, as far as native.ts uses it.
declare module "*/engine.cjs" {
  export interface Engine {
    /** It is replaced whenever the memory grows. */
    HEAPU8: Uint8Array<ArrayBuffer>;
    _malloc(size: number): number;
    _free(address: number): void;
    addFunction(callback: () => void, signature: string): number;
    removeFunction(address: number): void;
    [exported: `_repack_${string}`]: ((...values: (number | bigint)[]) => number | bigint) | undefined;
  }

  export default function load(options: {
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
  }): Promise<Engine>;
}
