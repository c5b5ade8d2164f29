// Prints the numbers of every record of any product as JSON lines, converted by layouts.json.
import { readFileSync } from "node:fs";
import { EnvisatProduct, EnvisatRecordKind, KaitaiStream, layouts } from "envisat-doris-parsers";

const SPELLINGS = {
  integer: /^ *[+-]?\d+ *$/,
  decimal: /^ *[+-]?(\d+\.\d*|\.\d+) *$/,
  float: /^ *[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)? *$/,
};
const isNumeric = ({ form }) => form in SPELLINGS || form === "signed" || form === "unsigned";
const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const follow = (start, path) => path.split(".").reduce((at, name) => at[camelCase(name)], start);

function convert(written, field) {
  if (field.form in SPELLINGS) {
    if (/^ *$/.test(written) || written === field.absent?.text) return null;
    if (!SPELLINGS[field.form].test(written) || !Number.isFinite(Number(written))) {
      throw new Error(`${field.name}: "${written}" is not a number`);
    }
  }
  // 1e-6 is not exact, but 1e6 is: dividing gives the nearest float.
  return Number(written) / Math.round(1 / (field.scale ?? 1));
}

const product = new EnvisatProduct(new KaitaiStream(readFileSync(process.argv[2])));
for (const dataSet of product.dataSets.filter((one) => one.hasRecords)) {
  const layout = layouts.records[EnvisatRecordKind.Record[dataSet.recordKind.kind].toLowerCase()];
  const fields = layout.fields.filter(isNumeric);
  for (const record of dataSet.records) {
    for (const row of layout.rows?.labels.map((label) => follow(record, label)) ?? [record]) {
      const values = fields.map((field) => [field.name, convert(follow(row, field.path), field)]);
      console.log(JSON.stringify({ table: layout.table, ...Object.fromEntries(values) }));
    }
  }
}
