// The record of what the released functions and worksheets gave, and the means to work it out again.
import fs from "node:fs";
import path from "node:path";
import { cellFunctions } from "../../src/hosts/cell-functions";
import { findWorksheet, WORKSHEETS } from "../../src/worksheets/catalogue";
import { calculate } from "../../src/worksheets/engine";
import { buildModel } from "../../src/worksheets/engine/model";
import { readEntries, writeEntries } from "./entries";
import { rounded } from "./same-value";

const FOLDER = path.join(__dirname, "values");
const fileOf = (name) => path.join(FOLDER, `${name}.json`);
const UNIT_SYSTEMS = ["IP", "SI"];

const recordedWorksheets = () =>
  fs
    .readdirSync(FOLDER)
    .map((file) => path.basename(file, ".json"))
    .filter((name) => name !== "functions");

function resultOf(name, args) {
  try {
    return rounded(cellFunctions.call(name, ...args));
  } catch (error) {
    if (!error.code) throw error;
    return { error: error.code };
  }
}

/** An item's cells, or its only one. Null where the worksheet has no such item. */
function cellsOf(calculation, key) {
  if (!calculation.model.variables.has(key)) return null;
  const cells = calculation.read(key).map((cell) => (cell?.error ? { error: cell.error } : cell));
  return cells.length === 1 ? cells[0] : cells;
}

/** The entries of a worksheet's file that begin with `prefix`, without it. */
const under = (entries, prefix) =>
  Object.entries(entries).flatMap(([key, value]) =>
    key.startsWith(prefix) ? [[key.slice(prefix.length), value]] : [],
  );

/** Today's worksheet with the recorded inputs. An input that is newer than the record keeps its example. */
function replay(id, units, entries) {
  const worksheet = findWorksheet(id);
  const { variables } = buildModel(worksheet, units, entries.counts);
  const inputs = under(entries, `${units} input `).filter(([key]) => variables.get(key)?.item.kind === "input");
  return calculate(worksheet, { units, counts: entries.counts, values: Object.fromEntries(inputs) });
}

function functionValues() {
  return Object.entries(readEntries(fileOf("functions"))).map(([key, { args, result }]) => {
    const [subject] = key.split(" ");
    return { key, subject, recorded: result, today: () => resultOf(subject, args) };
  });
}

function worksheetValues(id) {
  const entries = readEntries(fileOf(id));
  return UNIT_SYSTEMS.flatMap((units) => {
    let calculation;
    // Inputs too, since one may have become a step.
    return [...under(entries, `${units} input `), ...under(entries, `${units} step `)].map(([item, recorded]) => ({
      key: `${id} ${units} ${item}`,
      subject: id,
      recorded,
      today: () => rounded(cellsOf((calculation ??= replay(id, units, entries)), item)),
    }));
  });
}

/**
 * Every recorded value. Its `key` is "SSF 2" for a function's second call, or "psha SI LCR.qaux" for a worksheet's
 * item; its `subject` is the function's name or the worksheet's id.
 */
export function recordedValues() {
  return [...functionValues(), ...recordedWorksheets().flatMap(worksheetValues)];
}

function addNewExamples() {
  const entries = readEntries(fileOf("functions"));
  for (const { name, examples } of cellFunctions.functions) {
    for (const { args } of examples) {
      const calls = under(entries, `${name} `).map(([, call]) => JSON.stringify(call.args));
      if (!calls.includes(JSON.stringify(args)))
        entries[`${name} ${calls.length + 1}`] = { args, result: resultOf(name, args) };
    }
  }
  writeEntries(fileOf("functions"), entries);
}

function addNewItems(worksheet) {
  const entries = readEntries(fileOf(worksheet.id));
  entries.counts = buildModel(worksheet, "IP", entries.counts).counts;
  for (const units of UNIT_SYSTEMS) {
    const calculation = replay(worksheet.id, units, entries);
    for (const { key, item } of calculation.model.variables.values()) {
      const isKnown = `${units} input ${key}` in entries || `${units} step ${key}` in entries;
      if (isKnown || item.kind === "labels") continue;
      const cells = cellsOf(calculation, key);
      entries[`${units} ${item.kind} ${key}`] = item.kind === "input" ? cells : rounded(cells);
    }
  }
  writeEntries(fileOf(worksheet.id), entries);
}

export function addNewValues() {
  addNewExamples();
  WORKSHEETS.forEach(addNewItems);
}
