import { defineConfig, type Plugin } from "vite";

/**
 * Leaves three things for others to fill in. Each passes through the minifier as a free identifier, which it can
 * neither fold nor copy. Java replaces the two strings, and the application's own Vite replaces `import.meta.env`.
 */
const placeholders: Plugin = {
  name: "nexus-placeholders",
  apply: "build",
  enforce: "pre",
  resolveId: (id) => (id === "../client.js" ? { id: "./client.js", external: true } : null),
  transform: (code) => code.replaceAll("import.meta.env", "__APP_ENV__"),
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type === "chunk") {
        chunk.code = chunk.code
          .replace(/__NEXUS_MANIFEST(_PATH)?__/g, '"$&"')
          .replaceAll("__APP_ENV__", "import.meta.env");
      }
    }
  },
};

export default defineConfig({
  plugins: [placeholders],
  logLevel: "warn",
  build: {
    target: "es2022",
    outDir: "node_modules/.cache/nexus/dist/client",
    lib: { entry: { client: "client/client.ts", vue: "client/vue/index.ts" }, formats: ["es"] },
    rolldownOptions: {
      external: ["vue"],
      makeAbsoluteExternalsRelative: false,
      output: { minify: true, comments: false },
    },
  },
});
