// Prints the triangles that Delatin makes of a file of floats, and its least seconds in three runs.
// usage: node delatin.mjs MODULE HEIGHTS COLUMNS ERROR
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [modulePath, file, columns, error] = process.argv.slice(2);
const { default: Delatin } = await import(pathToFileURL(modulePath).href);
const heights = new Float32Array(new Uint8Array(readFileSync(file)).buffer);
let triangles = 0;
let seconds = Infinity;
for (let run = 0; run < 3; ++run) {
  const start = performance.now();
  const mesh = new Delatin(heights, Number(columns), heights.length / Number(columns));
  mesh.run(Number(error));
  seconds = Math.min(seconds, (performance.now() - start) / 1000);
  triangles = mesh.triangles.length / 3;
}
console.log(triangles, seconds);
