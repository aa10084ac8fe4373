import {
  between,
  check,
  into,
  isColor,
  isFlag,
  mapArea,
  oneOf,
  overlap,
  parseAddress,
  Refusal,
  textUpTo,
  writable,
} from "./members";

export const SHEET_WIDTH = 16_384;

/** Whether an edge of a block of cells touches the given side of the cell at row r, column c within it. */
const EDGES = {
  EdgeTop: (r) => ({ top: r === 0 }),
  EdgeBottom: (r, _, { height }) => ({ bottom: r === height - 1 }),
  EdgeLeft: (_, c) => ({ left: c === 0 }),
  EdgeRight: (_, c, { width }) => ({ right: c === width - 1 }),
  InsideHorizontal: (r, _, { height }) => ({ top: r > 0, bottom: r < height - 1 }),
  InsideVertical: (_, c, { width }) => ({ left: c > 0, right: c < width - 1 }),
};

/** What Excel makes of an entry. It reads text as if it were typed, and is quick to see a date or a number in it. */
function entered(entry, sheet, numberFormat) {
  if (typeof entry !== "string") return { value: entry };
  if (entry === "") return { value: undefined };
  check(entry.length <= 32767, "text length");
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (numberFormat === "@") return { value: entry };
  if (/^[=+\-@]./.test(entry)) {
    check(entry.length <= 8192, "formula length");
    for (const [text] of entry.matchAll(/"(?:[^"]|"")*"/g))
      check(text.replaceAll('""', '"').length <= 257, `text in ${entry}`);
    for (const [, name] of entry.replace(/"[^"]*"/g, "").matchAll(/'((?:[^']|'')+)'!/g)) {
      check(sheet.book.sheet(name.replaceAll("''", "'")), `sheet in ${entry}`);
    }
    // The fake does not calculate: the browser tests do.
    return { formula: entry, value: 0 };
  }
  if (/^(true|false)$/i.test(entry)) return { value: /^t/i.test(entry) };
  if (/^\P{L}*\d|^[a-z]{3,9}[ -]\d+$/iu.test(entry)) return { value: 45000 };
  return { value: entry };
}

function format(sheet, areas) {
  const eachCell = (visit) =>
    areas.forEach((area) =>
      mapArea(area, (row, column, r, c) => visit(sheet.edit(row, column).format, row, column, r, c, area)),
    );
  const onCells = (prefix) => (name, value) => eachCell((cellFormat) => (cellFormat[prefix + name] = value));
  const border = (edge) =>
    writable({ Style: oneOf("Continuous"), Color: isColor }, (name, value) =>
      eachCell((cellFormat, _row, _column, ...place) => {
        for (const [side, touches] of Object.entries(EDGES[edge](...place)))
          if (touches) cellFormat[side + name] = value;
      }),
    );
  const members = {
    Font: writable(
      { Name: textUpTo(31), Size: between(1, 409), Bold: isFlag, Italic: isFlag, Color: isColor },
      onCells("Font"),
    ),
    Fill: writable({ Color: isColor }, onCells("Fill")),
    Borders: { Item: border },
  };
  writable(
    { ColumnWidth: between(0, 1340) },
    (_, points) => eachCell((_, _row, column) => (sheet.columnWidths[column] = points)),
    members,
  );
  writable(
    { RowHeight: between(0, 409) },
    (_, points) => eachCell((_, row) => (sheet.rowHeights[row] = points)),
    members,
  );
  const layout = {
    HorizontalAlignment: oneOf("Left", "Center", "Right"),
    VerticalAlignment: oneOf("Center"),
    WrapText: isFlag,
  };
  return writable(layout, onCells(""), members);
}

function isRule({ list, decimal, wholeNumber }) {
  if (list)
    return list.source.startsWith("=") ? Boolean(parseAddress(list.source.slice(1))) : list.source.length <= 255;
  const { operator, formula1, formula2 } = decimal ?? wholeNumber;
  return operator === "Between" && formula1 <= formula2;
}

export const rangeAreas = (sheet, areas) => ({
  Format: format(sheet, areas),
  Areas: { items: areas.map((area) => new Range(sheet, area)) },
});

export class Range {
  constructor(sheet, area) {
    check(area.row >= 0 && area.column >= 0 && area.height > 0 && area.width > 0, `range ${JSON.stringify(area)}`);
    Object.assign(this, { sheet, area, Worksheet: sheet });
    Object.assign(this, {
      RowIndex: area.row,
      ColumnIndex: area.column,
      RowCount: area.height,
      ColumnCount: area.width,
    });
    writable({ ColumnHidden: oneOf(true) }, () => mapArea(area, (_, column) => sheet.hiddenColumns.push(column)), this);
  }

  #write(rows, change) {
    const { height, width } = this.area;
    check(rows.length === height && rows.every((row) => row.length === width), "size of array");
    mapArea(this.area, (row, column, r, c) => rows[r][c] !== null && change(this.sheet.edit(row, column), rows[r][c]));
  }

  get Values() {
    return mapArea(this.area, (row, column) => this.sheet.cell(row, column).value ?? "");
  }

  get Formulas() {
    return mapArea(
      this.area,
      (row, column) => this.sheet.cell(row, column).formula ?? this.sheet.cell(row, column).value ?? "",
    );
  }

  set Formulas(rows) {
    this.#write(rows, (cell, entry) =>
      Object.assign(cell, { formula: undefined }, entered(entry, this.sheet, cell.numberFormat)),
    );
    this.sheet.book.raise("DataChanged", this.sheet);
  }

  set NumberFormat(rows) {
    this.#write(rows, (cell, pattern) => (cell.numberFormat = pattern));
  }

  get Format() {
    return format(this.sheet, [this.area]);
  }

  get DataValidation() {
    const validation = { area: this.area };
    this.sheet.validations.push(validation);
    const isAlert = ({ title, message }) => title.length <= 32 && message.length <= 255;
    return writable({ Rule: isRule, ErrorAlert: isAlert }, into(validation));
  }

  get ConditionalFormats() {
    const Add = (type) => {
      check(type === "Custom", "conditional format");
      const highlight = { area: this.area };
      const Id = String(this.sheet.highlights.push(highlight));
      const Rule = writable({ Formula: (formula) => formula.startsWith("=") }, into(highlight));
      const [Font, Fill] = ["Font", "Fill"].map((part) => writable({ Color: isColor }, into(highlight, part)));
      return { Id, Custom: { Rule, Format: { Font, Fill } } };
    };
    return { Add };
  }

  Merge(across) {
    check(across === true, "merge");
    for (let row = this.area.row; row < this.area.row + this.area.height; row++) {
      const merged = { ...this.area, row, height: 1 };
      if (this.sheet.merges.some((other) => overlap(other, merged))) throw new Refusal("InvalidOperation");
      mapArea(merged, (_, column, _r, c) => c > 0 && delete this.sheet.edit(row, column).value);
      this.sheet.merges.push(merged);
    }
  }

  GetEntireRow() {
    return new Range(this.sheet, { ...this.area, column: 0, width: SHEET_WIDTH });
  }

  Insert(shift) {
    check(shift === "Down" && this.area.width === SHEET_WIDTH, "insertion");
    this.sheet.shiftRows(this.area.row, this.area.height);
    return new Range(this.sheet, this.area);
  }

  Delete(shift) {
    check(shift === "Up" && this.area.width === SHEET_WIDTH, "deletion");
    this.sheet.shiftRows(this.area.row, -this.area.height);
  }

  Select() {
    Object.assign(this.sheet.book, { active: this.sheet, selection: this.area });
    this.sheet.book.raise("SelectionChanged", this.sheet);
  }

  GetCell(r, c) {
    return this.sheet.GetCell(this.area.row + r, this.area.column + c);
  }

  GetIntersectionOrNullObject(other) {
    const area = overlap(this.area, other.area);
    return area && new Range(this.sheet, area);
  }

  GetSpecialCellsOrNullObject(...kind) {
    check(kind.join() === "Formulas,Errors", "kind of cells");
    const found = [...this.sheet.cells.values()].filter(
      ({ formula, value }) => formula && String(value).startsWith("#"),
    );
    const areas = found.map(({ row, column }) => ({ row, column, height: 1, width: 1 }));
    return areas.length > 0 ? rangeAreas(this.sheet, areas) : null;
  }
}
