// Compiles Core to WebAssembly, and fills the folder runtime with the result.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliCompressSync } from "node:zlib";

const here = dirname(fileURLToPath(import.meta.url));
const runtime = join(here, "runtime");
const published = mkdtempSync(join(tmpdir(), "formstate-engine-"));

// Standard output is left to npm, which prints the package's name there.
execFileSync("dotnet", ["publish", here, "--configuration", "Release", "--output", published], {
  stdio: ["ignore", 2, 2],
});

const framework = join(published, "wwwroot", "_framework");
const names = readdirSync(framework).filter((name) => /\.(js|wasm)$/.test(name));
rmSync(runtime, { recursive: true, force: true });
mkdirSync(runtime);
for (const name of names) {
  const bytes = readFileSync(join(framework, name));
  writeFileSync(join(runtime, name), bytes);
  // For servers that send files as they were compressed ahead.
  writeFileSync(join(runtime, `${name}.br`), brotliCompressSync(bytes));
}
rmSync(published, { recursive: true });

// A bundler copies a file only where it sees its name in such an expression.
const entries = names.map((name) => `    "${name}": new URL("./${name}", import.meta.url).href,`);
writeFileSync(join(runtime, "files.js"), `export function listFiles() {\n  return {\n${entries.join("\n")}\n  };\n}\n`);
