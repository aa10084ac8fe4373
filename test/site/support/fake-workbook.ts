import { addChart } from "./fake-chart";
import { Range, rangeAreas, SHEET_WIDTH } from "./fake-range";
import { between, check, into, isFlag, oneOf, parseAddress, Refusal, writable } from "./members";

const WHOLE_SHEET = { row: 0, column: 0, height: 1_048_576, width: SHEET_WIDTH };
const FIRST_CELL = { row: 0, column: 0, height: 1, width: 1 };

/** The events of the collection of sheets, with office.js's codes. That for a new name needs ExcelApi 1.17. */
const EVENTS = {
  DataChanged: 10,
  Activated: 11,
  Added: 13,
  SelectionChanged: 14,
  Deleted: 15,
  Calculated: 16,
  RowSorted: 19,
};

// Members in camelCase are the state that tests read and set. office.js can reach only those in PascalCase.

class Worksheet {
  cells = new Map();
  columnWidths = [];
  rowHeights = [];
  hiddenColumns = [];
  merges = [];
  validations = [];
  highlights = [];
  charts = [];
  names = [];
  page = { breaks: [] };
  Protection = { Protected: false };

  constructor(book, name) {
    Object.assign(this, { book, Name: name, Id: `{${book.sheetCount++}}` });
    writable({ Gridlines: isFlag }, into(this.page), this);
    const chartsById = new Map();
    this.Charts = {
      Add: (...args) => {
        const chart = addChart(this, ...args);
        chartsById.set(chart.Id, chart);
        return chart;
      },
      Item: (id) => chartsById.get(id),
    };
  }

  cell(row, column) {
    return this.cells.get(`${row},${column}`) ?? { row, column, format: {} };
  }

  /** The cell, for a change. */
  edit(row, column) {
    if (this.Protection.Protected) throw new Refusal("AccessDenied");
    const cell = this.cell(row, column);
    this.cells.set(`${row},${column}`, cell);
    return cell;
  }

  /** As the user would type a constant. */
  type(row, column, value) {
    Object.assign(this.edit(row, column), { value, formula: undefined });
    this.book.raise("DataChanged", this);
  }

  /** Inserts rows at `row`, formatted like the one above, or deletes them for a negative count. Formulas stay as written. */
  shiftRows(row, count) {
    if (this.Protection.Protected) throw new Refusal("AccessDenied");
    const cells = [...this.cells.values()].filter((cell) => cell.row < row || cell.row >= row - count);
    this.cells.clear();
    for (const cell of cells) {
      Object.assign(
        this.edit(cell.row < row ? cell.row : cell.row + count, cell.column),
        cell,
        cell.row >= row && { row: cell.row + count },
      );
      if (cell.row !== row - 1) continue;
      for (let added = row; added < row + count; added++)
        Object.assign(this.edit(added, cell.column), { format: { ...cell.format }, numberFormat: cell.numberFormat });
    }
    this.book.raise("DataChanged", this);
  }

  Names = {
    Add: (name, range) => {
      const isReference = /^([a-z]{1,3}\d+|r\d*(c\d*)?|c\d*)$/i.test(name);
      check(/^[\p{L}_][\p{L}\d_.]*$/u.test(name) && !isReference, `name ${name}`);
      if (this.names.some((other) => other.name.toLowerCase() === name.toLowerCase()))
        throw new Refusal("ItemAlreadyExists");
      this.names.push({ name, area: range.area });
      return { _Id: name };
    },
  };

  HorizontalPageBreaks = { Add: (range) => ({ _Id: this.page.breaks.push(range.area.row) }) };

  PageLayout = writable(
    {
      Orientation: oneOf("Portrait", "Landscape"),
      Zoom: (zoom) => Object.values(zoom).every(between(1, 32767)),
      LeftMargin: between(0, 200),
      RightMargin: between(0, 200),
    },
    into(this.page),
    { SetPrintArea: (range) => void (this.page.area = range.area) },
  );

  GetRange(address) {
    return new Range(this, address ? parseAddress(address) : WHOLE_SHEET);
  }

  GetRanges(addresses) {
    check(addresses.length <= 255, "length of address");
    return rangeAreas(this, addresses.split(",").map(parseAddress));
  }

  GetRangeByIndexes(row, column, height, width) {
    return new Range(this, { row, column, height, width });
  }

  GetCell(row, column) {
    return this.GetRangeByIndexes(row, column, 1, 1);
  }

  GetUsedRange(valuesOnly) {
    check(valuesOnly, "used range");
    const used = [...this.cells.values()].filter(({ value }) => value !== undefined);
    if (used.length === 0) return new Range(this, FIRST_CELL);
    const [[top, bottom], [left, right]] = ["row", "column"].map((key) =>
      used.reduce(([least, most], cell) => [Math.min(least, cell[key]), Math.max(most, cell[key])], [Infinity, 0]),
    );
    return this.GetRangeByIndexes(top, left, bottom - top + 1, right - left + 1);
  }

  Activate() {
    this.GetCell(0, 0).Select();
  }

  Delete() {
    const { sheets } = this.book;
    if (sheets.length === 1)
      throw new Refusal("InvalidOperation", "A workbook must contain at least one visible worksheet.");
    sheets.splice(sheets.indexOf(this), 1);
    if (this.book.active === this) sheets[0].Activate();
    this.book.raise("Deleted", this);
  }
}

export class FakeWorkbook {
  sheets = [];
  settings = new Map();
  sheetCount = 0;
  chartCount = 0;
  isEditingCell = false;
  /** The events that the add-in has asked for, and those that it has yet to be sent. */
  registered = new Set();
  raised = [];
  Protection = { Protected: false };

  constructor() {
    this.Worksheets.Add("Sheet1").Activate();
  }

  sheet(nameOrId) {
    return this.sheets.find(({ Name, Id }) => Id === nameOrId || Name.toLowerCase() === nameOrId.toLowerCase());
  }

  raise(event, sheet) {
    if (this.registered.has(event)) this.raised.push({ code: EVENTS[event], worksheetId: sheet.Id });
  }

  Worksheets = {
    items: this.sheets,
    ...Object.fromEntries(
      Object.keys(EVENTS).flatMap((event) => [
        [`_Register${event}Event`, () => void this.registered.add(event)],
        [`_Unregister${event}Event`, () => void this.registered.delete(event)],
      ]),
    ),
    Add: (name) => {
      if (this.Protection.Protected) throw new Refusal("AccessDenied");
      check(/^[^\\/?*[\]:]{1,31}$/.test(name) && !/^'|'$/.test(name), `sheet name ${name}`);
      if (this.sheet(name)) throw new Refusal("ItemAlreadyExists");
      const sheet = new Worksheet(this, name);
      this.sheets.push(sheet);
      this.raise("Added", sheet);
      return sheet;
    },
    Item: (key) => {
      if (!this.sheet(key)) throw new Refusal("ItemNotFound");
      return this.sheet(key);
    },
    GetItemOrNullObject: (name) => this.sheet(name) ?? null,
    GetActiveWorksheet: () => this.active,
  };

  Settings = {
    Add: (key, value) => this.settings.set(key, { _Id: key, Value: value }).get(key),
    GetItemOrNullObject: (key) => this.settings.get(key) ?? null,
  };

  GetSelectedRange() {
    if (!this.selection) throw new Refusal("InvalidSelection");
    return new Range(this.active, this.selection);
  }

  GetActiveCell() {
    return this.GetSelectedRange().GetCell(0, 0);
  }
}
