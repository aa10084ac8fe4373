import { call } from "../../src";
import { STATIONS, stationClimate } from "../../src/core/climate";
import { simulateAfresh } from "../../src/core/methods/annual-simulation/systems/simulate";
import { times } from "../../src/core/numerics";
import { findDesign, referenceDesigns } from "../../src/core/solar-systems/reference-designs";
import { runToEnd } from "../../src/core/task";
import type { Grid } from "../../src/functions/boundary";
import {
  ATLANTA_GAINS,
  ATLANTA_SURFACES,
  ATLANTA_WINDOWS,
  ATLANTA_ZONE,
} from "../../src/functions/cooling-load/example-room";
import { inProportion, median, ms, sharedFile, timed, within, type Measurement } from "./harness";

interface PeerWall {
  readonly layers: readonly { R?: number; thickness_m?: number; k?: number; density?: number; cp?: number }[];
}

const CALLS = 10_000;
const ROOMS = 100;
const COLUMN = 100_000;
const designNames = referenceDesigns().map(({ name }) => name);

function responseFactors(): Measurement[] {
  const file = sharedFile("oracles", "ctf", "peer-walls.json");
  if (!file) return [];
  const walls = JSON.parse(file.toString()) as PeerWall[];
  // Each run's wall is a little thicker, so that no result could come from a cache.
  const rows = ({ layers }: PeerWall, run: number): Grid =>
    layers.map(({ thickness_m = 0, k = 0, density = 0, cp = 0, R = 0 }) => [
      thickness_m * (1 + run * 1e-6),
      k,
      density,
      cp,
      R,
    ]);
  const each = walls.map((wall) => timed(200, (run) => call("PRF", rows(wall, run), "SI")));
  const ctf = median(walls.map((wall) => timed(50, (run) => call("CTF", rows(wall, run), "SI"))));
  return [
    within("Layers to `PRF`, uncached, eight reference walls", median(each), 0.5, `The same to \`CTF\`: ${ms(ctf)}`),
  ];
}

function savings(): Measurement[] {
  const repeated = (work: (index: number, lcr: number) => unknown): number =>
    timed(15, (run) => times(CALLS, (index) => work(index, 10 + run + index / 100)));
  const ssf = repeated((index, lcr) => call("SSF", designNames[index % designNames.length], lcr, "Madison"));
  const lcr = repeated((index, area) => call("LCR", 9000 + index, area));
  const heated = STATIONS.filter(({ latitude }) => latitude > 30);
  const table = timed(100, (run) => call("SSF.TABLE", heated[run].name));
  return [
    within("10,000 `SSF` calls, varying LCR and design", ssf, 100, `10,000 \`LCR\` calls: ${ms(lcr)}`),
    within("`SSF.TABLE` for a site not used before", table, 30),
  ];
}

/** Every room has its own areas and facings. */
function inRooms(table: Grid, count: number, run: number): Grid {
  const [header, ...rows] = table;
  const vary = (cell: Grid[0][0], column: number, room: number): Grid[0][0] => {
    if (typeof cell !== "number") return cell;
    return header[column] === "Area" ? cell + room + run : header[column] === "Facing" ? cell + room : cell;
  };
  const body = times(count, (room) =>
    rows.map((row) => [`Room ${room}`, ...row.map((cell, column) => vary(cell, column, room))]),
  );
  return [["Room", ...header], ...body.flat()];
}

function rooms(): Measurement[] {
  const tables = (count: number, run: number): Grid[] =>
    [ATLANTA_SURFACES, ATLANTA_WINDOWS, ATLANTA_GAINS].map((table) => inRooms(table, count, run));
  const one = timed(100, (run) =>
    call("ROOM.PEAK", "Atlanta", ATLANTA_ZONE, ...tables(1, run).map((table) => table.map((row) => row.slice(1)))),
  );
  const list = [["Room", "Zone"], ...times(ROOMS, (room) => [`Room ${room}`, ATLANTA_ZONE])];
  const block = timed(7, (run) => call("ROOM.BLOCK", "Atlanta", list, ...tables(ROOMS, run)));
  return [
    within("A room's peak over 12 months", one, 10),
    inProportion("A block of 100 rooms", block, { time: one, name: "One room" }, 110),
  ];
}

function simulation(): Measurement[] {
  const climate = stationClimate("Madison");
  return ["DG-B1", "TW-A3", "SS-A1"].map((name) => {
    const { construction } = findDesign(name);
    const time = timed(20, (run) => runToEnd(simulateAfresh({ construction, lcr: 7 + run, climate })));
    return within(`A year's simulation, ${name}`, time, 30);
  });
}

function longColumn(): Measurement[] {
  const timeFor = (count: number): number => {
    const column = times(count, (row) => [10 + row / 1000]);
    return timed(7, () => call("SSF", "DG-B1", column, "Madison"));
  };
  return [
    inProportion("`SSF` over a column of 100,000", timeFor(COLUMN), { time: timeFor(COLUMN / 10), name: "10,000" }, 15),
  ];
}

function memory(): Measurement[] {
  const heapMb = (): number => {
    globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return (heapUsed + arrayBuffers) / 1e6;
  };
  const distinctCall = (index: number): unknown => {
    const [design, share] = [designNames[index % designNames.length], index / 1e6];
    if (index % 100 === 0) return call("SOLARGAIN", design, "Madison", "IP", [["Azimuth", 40 * share]]);
    if (index % 100 === 1) return call("PRF", `F01 M15@${100 + 100 * share}mm F02`);
    return call("SSF", design, 10 + 100 * share, "Madison", "IP", 55 + 10 * share);
  };
  const sizes = times(10, (tenth) => {
    for (let index = 0; index < 1e5; index++) distinctCall(tenth * 1e5 + index);
    return heapMb();
  });
  const [first, last] = [sizes[0], sizes[sizes.length - 1]];
  const baseline = `After 100,000: ${first.toFixed(1)} MB`;
  return [
    {
      work: "Heap after a million distinct calls",
      median: `${last.toFixed(1)} MB`,
      target: "flat",
      isMet: last <= 1.05 * first,
      baseline,
    },
  ];
}

export const CELL_BENCHMARKS = [responseFactors, savings, rooms, simulation, longColumn, memory];
