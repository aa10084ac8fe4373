import { WorkbookError } from "../../../src/hosts/workbook";

/** A Workbook that holds its cells in arrays and calculates nothing. The hosts' own are tested in site and browser. */
export function memoryWorkbook() {
  /** By name: rows of { value, formula }. */
  const sheets = new Map();
  const settings = new Map();
  const listeners = new Set();
  const written = [];
  const tell = (change) => listeners.forEach((listener) => listener(change));
  const rowsOf = (name) => {
    if (!sheets.has(name)) throw new WorkbookError(`There is no sheet named ${name}.`);
    return sheets.get(name);
  };
  const block = (sheet, height, width) => {
    const cells = (key) =>
      Array.from({ length: height }, (_, row) =>
        Array.from({ length: width }, (_, column) => rowsOf(sheet)[row]?.[column]?.[key] ?? null),
      );
    return { sheet, row: 0, column: 0, values: cells("value"), formulas: cells("formula") };
  };

  /** As the user would, in the grid. */
  function type(sheet, row, column, value, formula) {
    (rowsOf(sheet)[row] ??= [])[column] = { value: value === "" ? null : value, formula };
    tell({ kind: "cells", sheet });
  }

  function spliceRows(sheet, ...splice) {
    rowsOf(sheet).splice(...splice);
    tell({ kind: "cells", sheet });
  }

  return {
    settings,
    written,
    type,
    rename(from, to) {
      sheets.set(to, rowsOf(from)).delete(from);
      tell({ kind: "sheets" });
    },
    async insert(plan) {
      const plans = plan([...sheets.keys()]);
      for (const { name, cells } of plans) {
        sheets.set(name, []);
        for (const { row, column, value, formula } of cells) type(name, row, column, value, formula);
      }
      return plans.map(({ name }) => name);
    },
    async deleteSheets(names) {
      for (const name of names) sheets.delete(name);
      tell({ kind: "sheets" });
    },
    readSheet: async (name) =>
      block(name, rowsOf(name).length, Math.max(...rowsOf(name).flatMap(({ length }) => length))),
    readCorners: async (height, width) => [...sheets.keys()].map((name) => block(name, height, width)),
    async writeCells(sheet, entries) {
      written.push(...entries);
      for (const { row, column, value } of entries) type(sheet, row, column, value);
    },
    insertRows: async (sheet, row, count) => spliceRows(sheet, row, 0, ...Array.from({ length: count }, () => [])),
    deleteRows: async (sheet, row, count) => spliceRows(sheet, row, count),
    async watch(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    loadSetting: async (key) => settings.get(key),
    saveSetting: async (key, value) => void settings.set(key, value),
  };
}
