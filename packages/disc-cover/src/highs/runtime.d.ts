/** The WebAssembly of HiGHS as the build embeds it: gzipped, in base64. */
declare module "highs/runtime" {
  const base64: string;
  export default base64;
}
