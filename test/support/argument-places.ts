// Every place in a function's call where a cell can stand, found from its declaration and its first example.
import { fieldMatcher, isBlank, labelOf, transpose, unitsOfCall } from "../../src/functions/boundary";
import { cellFunctions } from "../../src/hosts/cell-functions";

const isGrid = (argument) => Array.isArray(argument) && argument.flat().length > 1;

const isTable = (param) => /^a table|^a catalogue/.test(param.allowed("IP"));
const isRangeFor = (param, argument) =>
  isGrid(argument) && argument[0].some(fieldMatcher(param.fields)) && !(isTable(param) && argument.length < 2);

const linesIn = (param, range, units) => withUnits(isTable(param) ? transpose(range) : range, param.fields, units);

/** What some example gives for each set of fields. */
const EXAMPLE_RANGES = new Map();
for (const declared of cellFunctions.functions) {
  for (const { args } of declared.examples) {
    Object.values(declared.params).forEach((param, index) => {
      if (!param.fields || EXAMPLE_RANGES.has(param.fields) || !isRangeFor(param, args[index])) return;
      EXAMPLE_RANGES.set(param.fields, linesIn(param, args[index], unitsOfCall(declared, args)));
    });
  }
}

/** A range as rows of a label and its values: the example's own, another function's, or one made up. */
function linesOf(param, argument, units) {
  const given = isRangeFor(param, argument) ? linesIn(param, argument, units) : EXAMPLE_RANGES.get(param.fields);
  const start = ["design", "station"].find((key) => key in param.fields);
  if (start && typeof argument === "string") return [[start, argument]];
  if (given) return given;
  if (param.fields.material) return [["Material", "F01", "M01", "F02"]];
  return Object.entries(param.fields).flatMap(([key, field]) =>
    field.fallback ? [] : [[key, field.choices?.[0] ?? 1]],
  );
}

/** Labels that name their units, so that the example means the same under either system. */
function withUnits(lines, fields, units) {
  const match = fieldMatcher(fields);
  return lines.map(([label, ...cells]) => {
    const found = match(label);
    const unit = found && !found.unitText && fields[found.key].quantity?.[units].label;
    return [unit ? `${label} (${unit})` : label, ...cells];
  });
}

function fieldPlaces(param, argument, units) {
  const lines = linesOf(param, argument, units);
  const layOut = isTable(param) ? transpose : (rows) => rows;
  const match = fieldMatcher(param.fields);
  const width = lines[0]?.length ?? 2;
  return Object.entries(param.fields).map(([key, field]) => {
    const others = lines.filter(([label]) => match(label)?.key !== key);
    const line = (cell, label) => [
      label,
      ...Array.from({ length: width - 1 }, (_, at) => (isTable(param) || !at ? cell : null)),
    ];
    return {
      key,
      param: field,
      without: others.length > 0 ? layOut(others) : null,
      holding: (cell, label = labelOf(param.fields, key)) => layOut([...others, line(cell, label)]),
    };
  });
}

function seriesPlaces(param, argument) {
  const isRow = argument?.length === 1;
  const cells = isGrid(argument) ? argument.flat() : [];
  if (cells.length < 3 || cells.some((cell) => typeof cell !== "number")) return [];
  const holding = (cell) => (isRow ? [cells.with(1, cell)] : transpose([cells.with(1, cell)]));
  return isBlank(cells[1]) ? [] : [{ key: "value 2", param: param.item, holding }];
}

function readOnce(param, units) {
  let value;
  return { ...param, read: (grid, context) => (value ??= param.read(grid, { ...context, units })) };
}

/**
 * Each place has its `param`, and gives the call `without` it or `holding` a cell. Those calls are in `units`, but for
 * the other arguments, which `declared` reads in the example's own.
 */
export function placesOf(original, units) {
  const [{ args }] = original.examples;
  const own = unitsOfCall(original, args);
  const entries = Object.entries(original.params);
  const padded = entries.map(([name], index) => (name === "units" ? units : (args[index] ?? null)));
  return entries.flatMap(([name, param], index) => {
    const pinned = entries.map(([key, other]) => [key, key === name || key === "units" ? other : readOnce(other, own)]);
    const places = [
      { param, without: null, holding: (cell) => [[cell]] },
      ...(param.fields ? fieldPlaces(param, args[index], own) : []),
      ...(param.item ? seriesPlaces(param, args[index]) : []),
    ];
    return places.map((place) => ({
      name: [original.name, name, place.key].filter(Boolean).join(" "),
      argument: name,
      key: place.key,
      param: place.param,
      declared: { ...original, params: Object.fromEntries(pinned) },
      without: padded.with(index, place.without),
      holding: (cell, label) => padded.with(index, place.holding(cell, label)),
    }));
  });
}
