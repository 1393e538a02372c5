// Maven's way in: `node tasks.js build <folder>`, `check` or `test`. A step whose inputs have not changed is skipped.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";

// Inside node_modules, so that it outlives `mvn clean` and goes with every new install.
const CACHE = "node_modules/.cache/nexus";

/**
 * @param {string} folder
 * @returns {string[]}
 */
function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.name !== "node_modules")
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)]))
    .sort();
}

/**
 * @param {string} name
 * @param {string[]} inputs
 * @param {string} command
 */
function step(name, inputs, command) {
  const hash = createHash("sha256");
  inputs.forEach((file) => hash.update(`${file}\0`).update(readFileSync(file)));
  const digest = hash.digest("hex");
  const stamp = join(CACHE, `${name}.sha256`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) {
    return;
  }
  mkdirSync(CACHE, { recursive: true });
  // A step that fails halfway must not pass for the last one that succeeded.
  writeFileSync(stamp, "");
  run(command);
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(stamp, digest);
}

/** @param {string} command */
function run(command) {
  try {
    execSync(command, { stdio: "inherit" });
  } catch {
    process.stderr.write(`[ERROR] '${command}' failed in ${process.cwd()}\n`);
    process.exit(1);
  }
}

/**
 * A package is built by its `build` script, or in parts: the script `build:x` depends on the folder `x` and on the
 * files beside it.
 */
function build() {
  const scripts = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).scripts);
  const parts = scripts.filter((name) => name.startsWith("build:")).map((name) => name.slice("build:".length));
  if (!parts.length) {
    step("build", filesIn("."), "npm run --silent build");
  }
  const shared = filesIn(".").filter((file) => dirname(file) === ".");
  for (const part of parts) {
    step(`build-${part}`, [...shared, ...filesIn(part)], `npm run --silent build:${part}`);
  }
}

const [task, folder] = process.argv.slice(2);
step("install", ["package-lock.json"], "npm ci --include=dev --ignore-scripts --no-audit --no-fund --prefer-offline");
if (task === "build" && folder) {
  build();
  // Built files are named by their content, so those of earlier builds would pile up.
  for (const name of readdirSync(join(CACHE, "dist"))) {
    rmSync(join(folder, name), { recursive: true, force: true });
  }
  cpSync(join(CACHE, "dist"), folder, { recursive: true });
} else if (task === "check") {
  step("check", filesIn("."), "npm run --silent check");
} else if (task === "test") {
  run("npm run --silent test");
} else {
  process.stderr.write("Usage: node tasks.js build <folder> | check | test\n");
  process.exit(2);
}
