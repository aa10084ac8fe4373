import { boundedCache } from "../../core/cache";
import { stationClimate, type Climate } from "../../core/climate";
import { untraced } from "../../core/trace";
import { describeCell, describeShape, givesSite, isBlank, isSingleCell, refusal, type Grid } from "../boundary";
import { readClimateTable } from "./table/read";

const ALLOWED = "a station's name or WMO number, or a range that holds a climate table";
const isLine = (grid: Grid): boolean => grid.length === 1 || grid[0].length === 1;

/** Many cells refer to one table, and hashing it is far quicker than reading it. Two 32-bit lanes make a clash negligible. */
function contentKey(grid: Grid): string {
  const number = new Float64Array(1);
  const halves = new Int32Array(number.buffer);
  let [a, b] = [grid.length, grid[0].length];
  const mix = (word: number): void => {
    a = Math.imul(a ^ word, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + word + 1, 0x85ebca6b);
    b ^= b >>> 13;
  };
  for (const row of grid) {
    for (const cell of row) {
      if (typeof cell === "number") {
        number[0] = cell;
        mix(halves[0]);
        mix(halves[1]);
      } else {
        const text = cell === null ? "" : String(cell);
        mix(~text.length);
        for (let at = 0; at < text.length; at++) mix(text.charCodeAt(at));
      }
    }
  }
  return `${a} ${b}`;
}

const tables = boundedCache<Climate>(12);

/** The same station, or a table with the same cells, gives the same object. A row or column of names spills. */
export const location = givesSite<Climate>(
  {
    description: 'A bundled station, such as "Madison" or "Portland, OR", or a range that holds a climate table',
    allowed: () => ALLOWED,
    spills: isLine,
    read(grid, { name, units }) {
      if (isSingleCell(grid)) {
        const [[cell]] = grid;
        if (isBlank(cell) || typeof cell === "boolean") throw refusal(name, describeCell(cell), ALLOWED);
        return stationClimate(String(cell));
      }
      if (isLine(grid)) throw refusal(name, `a ${describeShape(grid)} range`, ALLOWED);
      return untraced(() => tables(`${units} ${contentKey(grid)}`, () => readClimateTable(grid, name, units)));
    },
  },
  ({ site }) => site.latitude,
);
