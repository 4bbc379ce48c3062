// The work of compare_ifc.sh. usage: node compare_ifc.cjs BSPWALK FILE...
// web-ifc is a second reading, not the truth: a difference says where to look.

"use strict";

const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { IfcAPI, LogLevel } = require("web-ifc");

const ROUNDS = 3;
const WARM_ROUNDS = 5;
const AREA_SHARE = 0.02;
const BOUNDS_METRES = 0.02;
const MOST_ROWS = Number(process.env.ROWS ?? 10);

/** @typedef {{name: string, area: number, low: number[], high: number[]}} Element In metres. */

/** @type {(elements: Map<string, Element>, id: string, name: string) => Element} */
function elementIn(elements, id, name) {
  if (!elements.has(id)) {
    elements.set(id, { name, area: 0, low: Array(3).fill(Infinity), high: Array(3).fill(-Infinity) });
  }
  return elements.get(id);
}

/** @type {(element: Element, point: number[]) => void} */
function include(element, point) {
  element.low = element.low.map((value, axis) => Math.min(value, point[axis]));
  element.high = element.high.map((value, axis) => Math.max(value, point[axis]));
}

/** @type {(program: string, args: string[]) => Buffer} */
function run(program, args) {
  return execFileSync(program, args, { maxBuffer: 2 ** 31, stdio: ["ignore", "pipe", "pipe"] });
}

/** @type {(rounds: number, measure: () => number) => number} */
function bestOf(rounds, measure) {
  return Math.min(...Array.from({ length: rounds }, measure));
}

/** @type {(program: string, file: string) => {elements: Map<string, Element>, seconds: number, warnings: string[]}} */
function readWithBspwalk(program, file) {
  const ask = (command) => JSON.parse(run(program, [command, file, "--json"]));
  const reports = Array.from({ length: ROUNDS }, () => ask("stats"));
  const unit = reports[0].metres_per_unit;
  const elements = new Map();
  for (const row of ask("objects")) {
    const element = elementIn(elements, row.id, row.object);
    element.area += row.area * unit * unit;
    for (const corner of row.bounds) include(element, corner.map((value) => value * unit));
  }
  const seconds = Math.min(...reports.map((report) => report.load_seconds));
  return { elements, seconds, warnings: reports[0].warnings };
}

/** @type {() => Promise<IfcAPI>} */
async function startWebIfc() {
  const api = new IfcAPI();
  await api.Init();
  api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
  return api;
}

/** web-ifc reads no archives. @type {(file: string) => Buffer} */
function textOf(file) {
  return file.toLowerCase().endsWith(".ifczip") ? run("unzip", ["-p", "-C", file, "*.ifc"]) : fs.readFileSync(file);
}

/** Calls `visit` with each placed mesh. @type {(api: IfcAPI, text: Buffer, visit: Function) => void} */
function streamMeshes(api, text, visit) {
  const model = api.OpenModel(text);
  api.StreamAllMeshes(model, (mesh) => {
    for (let i = 0; i < mesh.geometries.size(); ++i) {
      const placed = mesh.geometries.get(i);
      const geometry = api.GetGeometry(model, placed.geometryExpressID);
      const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
      const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
      visit(model, mesh.expressID, placed.flatTransformation, vertices, indices);
      geometry.delete();
    }
  });
  api.CloseModel(model);
}

/** From text in memory to meshes. @type {(api: IfcAPI, text: Buffer) => number} */
function secondsToMesh(api, text) {
  const start = performance.now();
  streamMeshes(api, text, () => {});
  return (performance.now() - start) / 1000;
}

/** @type {(file: string) => Promise<{elements: Map<string, Element>, seconds: number, warmSeconds: number}>} */
async function readWithWebIfc(file) {
  const api = await startWebIfc();
  const text = textOf(file);
  const elements = new Map();
  streamMeshes(api, text, (model, id, m, vertices, indices) => {
    const product = api.GetLine(model, id);
    const element = elementIn(elements, product.GlobalId.value, product.Name?.value ?? `#${id}`);
    const corner = (i) => {
      const [x, y, z] = vertices.subarray(6 * indices[i]);
      const [east, up, south] = [0, 1, 2].map((k) => m[k] * x + m[4 + k] * y + m[8 + k] * z + m[12 + k]);
      return [east, -south, up];
    };
    for (let i = 0; i < indices.length; i += 3) {
      const [a, b, c] = [corner(i), corner(i + 1), corner(i + 2)];
      const normal = [[1, 2], [2, 0], [0, 1]].map(
        ([p, q]) => (b[p] - a[p]) * (c[q] - a[q]) - (b[q] - a[q]) * (c[p] - a[p]));
      element.area += Math.hypot(...normal) / 2;
      for (const point of [a, b, c]) include(element, point);
    }
  });
  return {
    elements,
    seconds: bestOf(ROUNDS, () => Number(run(process.execPath, [__filename, "--time", file]))),
    warmSeconds: bestOf(WARM_ROUNDS, () => secondsToMesh(api, text)),
  };
}

/** The largest first. @type {(ours: Map<string, Element>, theirs: Map<string, Element>) => string[]} */
function differences(ours, theirs) {
  const rows = [];
  for (const id of new Set([...ours.keys(), ...theirs.keys()])) {
    const [a, b] = [ours.get(id), theirs.get(id)];
    const [areaA, areaB] = [a?.area ?? 0, b?.area ?? 0];
    const shifts = areaA && areaB ? [0, 1, 2].flatMap((k) => [a.low[k] - b.low[k], a.high[k] - b.high[k]]) : [0];
    const shift = Math.max(...shifts.map(Math.abs));
    const gap = Math.abs(areaA - areaB);
    if (gap <= AREA_SHARE * Math.max(areaA, areaB) && shift <= BOUNDS_METRES) continue;
    const bounds = shift > BOUNDS_METRES ? `, bounds ${shift.toPrecision(3)} m apart` : "";
    const name = JSON.stringify((a ?? b).name);
    rows.push({ gap, text: `${id} ${name}: ${areaA.toPrecision(5)} against ${areaB.toPrecision(5)} m²${bounds}` });
  }
  return rows.sort((p, q) => q.gap - p.gap).map((row) => row.text);
}

/** Prints the comparison, and returns our time over their two. @type {(program: string, file: string) => Promise<number[] | null>} */
async function compare(program, file) {
  const ours = readWithBspwalk(program, file);
  const total = (reading) => [...reading.elements.values()].reduce((sum, element) => sum + element.area, 0);
  const theirs = await readWithWebIfc(file).catch(() => null);
  if (!theirs?.elements.size) {
    console.log(`${path.basename(file)}: ${total(ours).toPrecision(6)} m²; web-ifc reads nothing`);
    return null;
  }
  const rows = differences(ours.elements, theirs.elements);
  const ms = (seconds) => (1000 * seconds).toFixed(2);
  console.log(
    `${path.basename(file)}: ${total(ours).toPrecision(6)} against ${total(theirs).toPrecision(6)} m²; ` +
      `${rows.length} of ${ours.elements.size} elements differ; ` +
      `${ms(ours.seconds)} against ${ms(theirs.seconds)} ms (${ms(theirs.warmSeconds)} warm)`);
  for (const warning of ours.warnings) console.log(`    warning: ${warning}`);
  for (const row of rows.slice(0, MOST_ROWS)) console.log(`    ${row}`);
  if (rows.length > MOST_ROWS) console.log(`    and ${rows.length - MOST_ROWS} more`);
  return [ours.seconds / theirs.seconds, ours.seconds / theirs.warmSeconds];
}

/** @type {(program: string, files: string[]) => Promise<void>} */
async function main(program, files) {
  const ratios = [];
  for (const file of files) {
    try {
      const ratio = await compare(program, path.resolve(file));
      if (ratio !== null) ratios.push(ratio);
    } catch (error) {
      console.error(String(error.stderr ?? error).trim());
      process.exitCode = 1;
    }
  }
  if (ratios.length === 0) return;
  console.log(`\nOur first load in a process, on ${ratios.length} files:`);
  ["web-ifc's first, once it has started", "web-ifc's best, once it is warm"].forEach((baseline, k) => {
    const column = ratios.map((ratio) => ratio[k]);
    const mean = Math.exp(column.reduce((sum, ratio) => sum + Math.log(ratio), 0) / column.length);
    console.log(`  over ${baseline}: ${mean.toFixed(2)} as a geometric mean, ${Math.max(...column).toFixed(2)} at worst`);
  });
}

if (process.argv[2] === "--time") {
  startWebIfc().then((api) => console.log(secondsToMesh(api, textOf(process.argv[3]))));
} else {
  main(process.argv[2], process.argv.slice(3));
}
