import { defineConfig, type HtmlTagDescriptor } from "vite";
import { manual } from "./manual.ts";

// Forbids the document to load from, or send to, any other host. The development server needs more.
const policy: HtmlTagDescriptor = {
  tag: "meta",
  attrs: { "http-equiv": "Content-Security-Policy", content: "default-src 'self'; form-action 'none'" },
  injectTo: "head-prepend",
};

export default defineConfig({
  base: "./",
  worker: { format: "es" },
  // The finer coastlines are 550 kB, and load only for a map that needs them.
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 600 },
  plugins: [manual, { name: "content-security-policy", apply: "build", transformIndexHtml: () => [policy] }],
});
