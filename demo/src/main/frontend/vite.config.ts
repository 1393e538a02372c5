import vue from "@vitejs/plugin-vue";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [vue()],
  // Maven copies it from here to classpath:/frontend, and skips the build if no input has changed.
  build: { outDir: "node_modules/.cache/nexus/dist", emptyOutDir: true },
});
