// Runs the Kaitai Struct compiler. Reads {root, grammars, targets, debug} as JSON on standard
// input, and writes {target: {file name: text}}.
"use strict";

const fs = require("node:fs");

// The compiler's JavaScript API drops warnings. This is the test by which it does so.
const WARNING_FILTER = "var x$2 = $m_Lio_kaitai_struct_problems_ProblemSeverity$Warning$();";

function loadCompilerThatFailsOnWarnings() {
  const parts = fs
    .readFileSync(require.resolve("kaitai-struct-compiler"), "utf8")
    .split(WARNING_FILTER);
  if (parts.length !== 2) {
    throw new Error("this is not the pinned compiler: cannot make it report warnings");
  }
  const loaded = { exports: {} };
  new Function("module", "exports", "require", parts.join("var x$2 = null;"))(
    loaded,
    loaded.exports,
    require,
  );
  return loaded.exports;
}

async function main() {
  const { root, grammars, targets, debug } = JSON.parse(fs.readFileSync(0, "utf8"));
  const compiler = loadCompilerThatFailsOnWarnings();
  const importer = { importYaml: async (name) => grammars[name] };
  const output = {};
  for (const target of targets) {
    if (!compiler.languages.includes(target)) {
      throw new Error(`no target "${target}"; the targets are ${compiler.languages.join(", ")}`);
    }
    const compiled = compiler.compile(target, grammars[root], importer, debug);
    output[target] = await compiled.catch((error) => {
      throw new Error(`the compiler's ${target} target: ${error.message ?? error}`);
    });
  }
  process.stdout.write(JSON.stringify(output));
}

main().catch((error) => {
  console.error(error.message ?? String(error));
  process.exitCode = 1;
});
