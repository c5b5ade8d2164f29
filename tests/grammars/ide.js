// Compiles a grammar and parses products as the Kaitai Web IDE does: js-yaml's core schema, the
// JavaScript compiler in debug mode, and imports from the grammar's own folder.
// Usage: ide.js GRAMMAR PRODUCT...   Prints the tree that the IDE would show, one line a product.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");

const yaml = require("js-yaml");
const compiler = require("kaitai-struct-compiler");
const KaitaiStream = require("kaitai-struct/KaitaiStream");

const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const className = (name) => camelCase(`_${name}`);
const types = {};

function register(name, spec) {
  types[className(name)] = { name, spec };
  Object.entries(spec.types ?? {}).forEach((nested) => register(...nested));
}

function loadGrammar(file) {
  const spec = yaml.load(fs.readFileSync(file, "utf8"), { schema: yaml.CORE_SCHEMA });
  register(spec.meta.id, spec);
  return spec;
}

function node(value, debug = {}) {
  const shown = {};
  if (debug.end !== undefined) {
    shown.span = [debug.ioOffset + debug.start, debug.ioOffset + debug.end];
  }
  if (debug.validationError || (debug.start !== undefined && debug.end === undefined)) {
    shown.flagged = true;
  }
  if (Array.isArray(value)) {
    shown.items = (debug.arr ?? value.map(() => undefined)).map((one, i) => node(value[i], one));
  } else if (value?._debug) {
    Object.assign(shown, objectNode(value));
  } else if (value !== undefined) {
    shown.value = value instanceof Uint8Array ? [...value] : value;
  }
  return shown;
}

function objectNode(object) {
  const { name: type, spec } = types[object.constructor.name];
  const fields = {};
  for (const { id } of [...(spec.params ?? []), ...(spec.seq ?? [])]) {
    const key = camelCase(id);
    if (key in object || key in object._debug) fields[id] = node(object[key], object._debug[key]);
  }
  // The IDE leaves an instance closed unless it is eager, computed, or has been read already.
  for (const id of Object.keys(spec.instances ?? {}).sort()) {
    const key = camelCase(id);
    const { "-webide-parse-mode": mode, value } = spec.instances[id];
    if (mode === "eager" || (mode !== "lazy" && value) || `_m_${key}` in object) {
      survive(() => object[key]);
      fields[id] = node(object[`_m_${key}`], object._debug[`_m_${key}`]);
    }
  }
  return { type, fields };
}

function survive(read) {
  try {
    read();
  } catch {
    // The tree shows where reading stopped.
  }
}

async function main(grammar, ...products) {
  const root = loadGrammar(grammar);
  const importer = {
    importYaml: async (name) => loadGrammar(path.join(path.dirname(grammar), `${name}.ksy`)),
  };
  const modules = await compiler.compile("javascript", root, importer, true);
  const worker = vm.createContext({ KaitaiStream, Uint8Array });
  vm.runInContext(Object.values(modules).join("\n"), worker);
  const name = className(root.meta.id);
  for (const file of products) {
    const { buffer } = Uint8Array.from(fs.readFileSync(file));
    const product = new worker[name][name](new KaitaiStream(buffer));
    survive(() => product._read());
    console.log(JSON.stringify(node(product)));
  }
}

main(...process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
