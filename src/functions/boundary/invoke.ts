import { InputError, NotFoundError, OutOfRangeError } from "../../core/errors";
import { partOf, runToEnd, type Task } from "../../core/task";
import type { Degrees, UnitSystem } from "../../core/units";
import { CellError, describeShape, isSingleCell, MAX_RANGE_CELLS, toGrid, transpose } from "./cells";
import type { CellResult, Grid, Output } from "./cells";
import type { CellFunction } from "./define";
import { readOrDefault } from "./empty-cells";
import type { Param } from "./param";

interface Argument {
  readonly name: string;
  readonly param: Param<unknown>;
  readonly grid: Grid | undefined;
}

interface Spilled extends Argument {
  readonly grid: Grid;
}

/** The arguments that have been read, and the latitude of the site if that is among them. */
interface Reading {
  readonly values: Record<string, unknown>;
  latitude?: Degrees;
}

/** The arguments of a call that are read once, and those that are read again for each cell of a spill. */
interface Binding {
  readonly once: Reading;
  readonly again: readonly Argument[];
  readonly spilled: readonly Spilled[];
}

export function unitsOfCall(declared: CellFunction, args: readonly unknown[]): UnitSystem {
  const param = declared.params.units as Param<UnitSystem> | undefined;
  // Without a units argument no quantity differs between the systems.
  if (!param) return "SI";
  const given = args[Object.keys(declared.params).indexOf("units")];
  return readOrDefault(param, toGrid(given, "units"), { name: "units", units: "IP" });
}

function isSpilled(argument: Argument): argument is Spilled {
  const { param, grid } = argument;
  return grid !== undefined && !isSingleCell(grid) && (param.spills?.(grid) ?? false);
}

function readInto(reading: Reading, { name, param, grid }: Argument, units: UnitSystem, where = name): void {
  const value = readOrDefault(param, grid, { name: where, units, latitude: reading.latitude });
  reading.values[name] = value;
  if (value !== undefined) reading.latitude ??= param.latitudeOf?.(value);
}

function bind(declared: CellFunction, args: readonly unknown[], units: UnitSystem): Binding {
  const params = Object.entries(declared.params);
  if (args.length > params.length)
    throw new InputError(`${declared.name} takes at most ${params.length} arguments, not ${args.length}.`);
  const all: Argument[] = params.map(([name, param], index) => ({ name, param, grid: toGrid(args[index], name) }));
  const spilled = all.filter(isSpilled);
  // The site is read first, because the way that an empty azimuth faces depends on it.
  const site = all.find(({ param }) => param.latitudeOf);
  const inOrder = site ? [site, ...all.filter((each) => each !== site)] : all;
  const again: readonly Argument[] = spilled.some((each) => each === site) ? inOrder : spilled;
  const once: Reading = { values: {} };
  for (const argument of inOrder) if (!again.includes(argument)) readInto(once, argument, units);
  return { once, again, spilled };
}

/** As in Excel's own array arithmetic, a row and a column make a table. */
function spillSize(declared: CellFunction, spilled: readonly Spilled[]): { height: number; width: number } {
  const height = Math.max(...spilled.map(({ grid }) => grid.length));
  const width = Math.max(...spilled.map(({ grid }) => grid[0].length));
  const shapes = spilled.map(({ name, grid }) => `${name} is ${describeShape(grid)}`).join(" and ");
  if (spilled.some(({ grid }) => ![1, height].includes(grid.length) || ![1, width].includes(grid[0].length))) {
    throw new InputError(`The ranges differ in length: ${shapes}. Give them one shape, or give a row and a column.`);
  }
  if (height * width > MAX_RANGE_CELLS)
    throw new InputError(`${shapes}: over the limit of ${MAX_RANGE_CELLS} results.`);
  const { shape } = declared.result;
  if (shape === "table" || (shape !== "scalar" && height > 1 && width > 1)) {
    const advice = shape === "table" ? "one value" : "one value, or a single row or column";
    throw new InputError(`${shapes}, but ${declared.name} already returns a ${shape}. Give ${advice}.`);
  }
  return { height, width };
}

function valuesAt(binding: Binding, row: number, column: number, units: UnitSystem): Record<string, unknown> {
  const here = { ...binding.once, values: { ...binding.once.values } };
  for (const argument of binding.again) {
    const grid = binding.spilled.find((each) => each === argument)?.grid;
    if (grid) {
      const [r, c] = [grid.length > 1 ? row : 0, grid[0].length > 1 ? column : 0];
      readInto(here, { ...argument, grid: [[grid[r][c]]] }, units, `${argument.name} (row ${r + 1}, column ${c + 1})`);
    } else readInto(here, argument, units);
  }
  return here.values;
}

function assemble(declared: CellFunction, parts: readonly Output[][][], width: number): Output[][] {
  if (declared.result.shape === "row") return parts.map(([row]) => row);
  if (declared.result.shape === "column") {
    const height = Math.max(...parts.map((part) => part.length));
    return transpose(parts.map((part) => Array.from({ length: height }, (_, row) => part[row]?.[0] ?? "")));
  }
  return Array.from({ length: parts.length / width }, (_, row) =>
    parts.slice(row * width, (row + 1) * width).map((part) => part[0][0]),
  );
}

/** A sweep may pass the end of a method's range, which must not cost it the other cells. */
function runInSpill(declared: CellFunction, values: Record<string, unknown>): unknown {
  try {
    return declared.run(values);
  } catch (error) {
    if (error instanceof OutOfRangeError) return "n/a";
    throw error;
  }
}

/** A call as a task, so that a host can run a long function in slices. Throws CellError. */
export function* invocation(declared: CellFunction, args: readonly unknown[]): Task<CellResult> {
  let units: UnitSystem = "IP";
  try {
    units = unitsOfCall(declared, args);
    const binding = bind(declared, args, units);
    const spills = binding.spilled.length > 0;
    const { height, width } = spills ? spillSize(declared, binding.spilled) : { height: 1, width: 1 };
    const parts: Output[][][] = [];
    for (let index = 0; index < height * width; index++) {
      const values = spills ? valuesAt(binding, Math.floor(index / width), index % width, units) : binding.once.values;
      const outcome =
        spills && declared.result.shape === "scalar" ? runInSpill(declared, values) : declared.run(values);
      const value = declared.isLong ? yield* partOf(outcome as Task<unknown>, index, height * width) : outcome;
      parts.push(declared.result.write(value, units));
    }
    if (spills) return assemble(declared, parts, width);
    return declared.result.shape === "scalar" ? parts[0][0][0] : parts[0];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new CellError(error instanceof NotFoundError ? "#N/A" : "#VALUE!", error.messageIn(units));
  }
}

/** The path that a cell takes: ranges are arrays of rows, and an omitted argument is null. Throws CellError. */
export function invoke(declared: CellFunction, args: readonly unknown[]): CellResult {
  return runToEnd(invocation(declared, args));
}
