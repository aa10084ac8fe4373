import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { incompatibilities } from "./compatible";

const RELEASED = `
  interface Room { area: number; height?: number; kind: "light" | "heavy"; next?: Room }
  interface Load { peak: number; hours: number[]; parts: ReadonlyMap<string, number> }
  type Edition = "1997" | "2009";
  const KINDS: readonly ["light", "heavy"];
  function load(room: Room, month?: number): Load;
  class Fault extends Error { #private; code: string }`;

const BREAKS = [
  ["a function that has gone", "function load(", "function loadOf("],
  ["a type that has gone", "type Edition", "type Year"],
  ["an optional field that has gone", "height?: number;", ""],
  ["a result's field that has gone", "peak: number;", ""],
  ["a result's field that may be missing", "peak:", "peak?:"],
  ["a result that cannot be changed", "number[]", "readonly number[]"],
  ["another type inside a map", "string, number>", "string, string>"],
  ["an input's new required field", "area: number;", "area: number; volume: number;"],
  ["an input's field that is required", "height?:", "height:"],
  ["an input's choice that has gone", '"light" | "heavy"', '"light"'],
  ["a named choice that has gone", '"1997" | "2009"', '"2009"'],
  ["a new required argument", "month?:", "month:"],
  ["an argument that has gone", ", month?: number", ""],
  ["an argument of another type", "month?: number", "month?: string"],
  ["a list in another order", '["light", "heavy"]', '["heavy", "light"]'],
  ["a class's field that has gone", "code: string", ""],
];

const ADDITIONS = [
  ["no change", "", ""],
  ["a new export", "type Edition", "const NEW: 1; type Edition"],
  ["an input's new optional field", "area: number;", "area: number; volume?: number;"],
  ["an input's field that may be left out", "area:", "area?:"],
  ["a result's new field", "peak: number;", "peak: number; hour: number;"],
  ["a new choice", '"light" | "heavy"', '"light" | "heavy" | "medium"'],
  ["a longer list", '"heavy"]', '"heavy", "medium"]'],
  ["a new optional argument", "month?: number", "month?: number, day?: number"],
];

const CASES = [...BREAKS, ...ADDITIONS];
let faults;

// Each case is a namespace, so that one run of the compiler serves all.
beforeAll(() => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sunsheet-types-"));
  const write = (name, textOf) => {
    const file = path.join(folder, name);
    fs.writeFileSync(file, CASES.map((each, index) => `export namespace case${index} {${textOf(each)}}`).join("\n"));
    return file;
  };
  faults = incompatibilities(
    write("released.d.ts", () => RELEASED),
    write("current.d.ts", ([, from, to]) => RELEASED.replace(from, to)),
  );
  fs.rmSync(folder, { recursive: true });
});

const faultsOf = (name) =>
  faults.filter((fault) => fault.startsWith(`case${CASES.findIndex(([each]) => each === name)}.`));

test.each(BREAKS.map(([name]) => name))("refuses %s", (name) => expect(faultsOf(name)).not.toEqual([]));
test.each(ADDITIONS.map(([name]) => name))("allows %s", (name) => expect(faultsOf(name)).toEqual([]));
