const RECORDED_DIGITS = 7;
/** Twice the most that rounding to those digits can lose. */
const RELATIVE_TOLERANCE = 1e-6;
/** What is left of a sum that cancels changes with the order of its terms. */
const NOISE = 1e-10;

export function rounded(value) {
  if (Array.isArray(value)) return value.map(rounded);
  return typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(RECORDED_DIGITS)) : value;
}

/** The first place where two values or ranges differ, as "[3][2] was 1.5, is 2". Undefined where they agree. */
export function firstDifference(was, is, place = "") {
  if (Array.isArray(was) && Array.isArray(is)) {
    if (was.length !== is.length) return `${place} had ${was.length} entries, has ${is.length}`.trim();
    return was.map((each, index) => firstDifference(each, is[index], `${place}[${index + 1}]`)).find(Boolean);
  }
  const agrees =
    typeof was === "number" && typeof is === "number"
      ? Math.abs(was - is) <= RELATIVE_TOLERANCE * Math.abs(was) + NOISE
      : JSON.stringify(was) === JSON.stringify(is);
  return agrees ? undefined : `${place} was ${JSON.stringify(was)}, is ${JSON.stringify(is)}`.trim();
}

/** As `firstDifference`, for a table that may gain rows between those that it had. */
export function firstLostRow(was, is) {
  if (!Array.isArray(was) || !Array.isArray(is)) return firstDifference(was, is);
  let next = 0;
  for (const row of was) {
    next = is.findIndex((each, index) => index >= next && !firstDifference(row, each)) + 1;
    if (next === 0) return `has lost the row ${JSON.stringify(row)}`;
  }
  return undefined;
}
