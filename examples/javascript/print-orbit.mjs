// Prints the state vectors of an orbit file: UTC, position in m, velocity in m/s.
import { readFileSync } from "node:fs";
import { EnvisatProduct, EnvisatStateVector, KaitaiStream } from "envisat-doris-parsers";

// Number() alone would read blanks as 0, and parseFloat() "12x4" as 12.
function decimal(text) {
  if (/^ *$/.test(text)) return NaN;
  if (!/^ *[+-]?(\d+\.\d*|\.\d+) *$/.test(text)) throw new Error(`"${text}" is not a number`);
  return Number(text);
}

const product = new EnvisatProduct(new KaitaiStream(readFileSync(process.argv[2])));
const vectors = product.dataSets
  .flatMap((dataSet) => dataSet.records ?? [])
  .filter((record) => record instanceof EnvisatStateVector);
if (vectors.length === 0) throw new Error("no state vectors in this file");

for (const v of vectors) {
  const position = [v.x, v.y, v.z].map((text) => decimal(text).toFixed(3));
  const velocity = [v.vx, v.vy, v.vz].map((text) => decimal(text).toFixed(6));
  console.log(v.time, ...position, ...velocity);
}
