import vue from "@vitejs/plugin-vue";
import { readFileSync } from "node:fs";
import process from "node:process";
import { defineConfig, type Plugin } from "vite";

const app = process.env.NEXUS_URL ?? "http://localhost:8080";

/** `build.license` sees only scripts. */
const fontLicences: Plugin = {
  name: "font-licences",
  generateBundle() {
    for (const font of ["inter", "jetbrains-mono"]) {
      const source = readFileSync(`node_modules/@fontsource-variable/${font}/LICENSE`);
      this.emitFile({ type: "asset", fileName: `assets/license-${font}.txt`, source });
    }
  },
};

export default defineConfig(({ command }) => ({
  base: command === "build" ? "./" : "/__nexus/",
  plugins: [vue({ features: { optionsAPI: false } }), fontLicences],
  logLevel: command === "build" ? "warn" : "info",
  cacheDir: "../node_modules/.vite/dashboard",
  server: {
    // Everything but the page and its sources goes to a running application.
    proxy: { "^/(?!__nexus/($|\\?|@|.*\\.(ts|vue|css|svg)(\\?|$)))": { target: app, ws: true } },
  },
  build: {
    target: "es2022",
    outDir: "../node_modules/.cache/nexus/dist/dashboard",
    emptyOutDir: true,
    // The Content-Security-Policy allows no data: URL.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    license: { fileName: "assets/licenses.txt" },
  },
}));
