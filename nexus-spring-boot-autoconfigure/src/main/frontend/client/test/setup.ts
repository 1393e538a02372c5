// What Java fills in for a served client.
Object.assign(globalThis, { __NEXUS_MANIFEST__: "", __NEXUS_MANIFEST_PATH__: "/__nexus/client/manifest.json" });
