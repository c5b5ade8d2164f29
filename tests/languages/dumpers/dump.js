// Prints all that the JavaScript parser gives for each path on standard input: see ../reference.py.
"use strict";

const fs = require("node:fs");

const { EnvisatProduct, KaitaiStream } = require(process.argv[2]);

function describe(error) {
  if (error.name?.startsWith("Validation")) return "invalid";
  if (error.name === "EOFError" || /no terminator/.test(error)) return "end";
  return `unexpected ${error}`;
}

function attempt(read) {
  try {
    return dump(read());
  } catch (error) {
    return { error: describe(error) };
  }
}

function dump(value) {
  if (value instanceof Uint8Array || Array.isArray(value)) {
    return value.length > 0 ? Array.from(value, dump) : undefined;
  }
  if (typeof value !== "object") return value;
  const names = [...Object.keys(value), ...Object.getOwnPropertyNames(value.constructor.prototype)];
  const fields = {};
  for (const name of names.filter((one) => !/^(_|constructor$|body$)/.test(one))) {
    const first = attempt(() => value[name]);
    fields[name.toLowerCase()] = first?.error ? attempt(() => value[name]) : first;
  }
  return fields;
}

for (const path of fs.readFileSync(0, "utf8").split("\n").filter(Boolean)) {
  const tree = attempt(() => new EnvisatProduct(new KaitaiStream(fs.readFileSync(path))));
  console.log(JSON.stringify(tree));
}
