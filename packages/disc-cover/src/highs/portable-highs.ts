// Stands in for the `highs` package outside Node. config/portable-highs.ts builds it, and says why.
import load, { type Highs, type InitOptions } from "highs";

/** Loads HiGHS from where `options` locate it, or else from the copy that is embedded in a module. */
export default async function loadPortableHighs(options: InitOptions): Promise<Highs> {
  if (options.locateFile) return load(options);
  const { default: base64 } = await import("highs/runtime");
  const binary = await unpack(base64);
  // The loader ignores its documented `wasmBinary`, but calls this hook of Emscripten's, which has no way to fail.
  return new Promise((resolve, reject) => {
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ) =>
      WebAssembly.instantiate(binary, imports)
        .then(({ instance }) => receive(instance))
        .catch(reject);
    load({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
}

function unpack(base64: string): Promise<ArrayBuffer> {
  const text = atob(base64);
  const gzipped = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) gzipped[i] = text.charCodeAt(i);
  return new Response(
    new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).arrayBuffer();
}
