// The tests in this folder hold each shipped table to its copy in ../shared, or to a range where there is no copy.
import { sharedText } from "../support/shared";

/** Figures agree to within `share` of each expected one. A failure names every figure that does not. */
export function expectFigures(found, expected, share = 1e-9) {
  const agrees = (value, wanted) => Math.abs(value - wanted) <= share * Math.abs(wanted) + 1e-12;
  const misses = Object.entries(expected).filter(([key, wanted]) => !agrees(found[key], wanted));
  expect(Object.keys(expected).length).toBeGreaterThan(0);
  expect(misses.map(([key, wanted]) => `${key} is ${found[key]}, not ${wanted}`)).toEqual([]);
}

/** Each row is a name, its figure, and the least and most that it could be. */
export function expectInRanges(rows) {
  const misses = rows.filter(([, value, least, most]) => !(value >= least - 1e-9 && value <= most + 1e-9));
  expect(misses.map(([name, value, least, most]) => `${name} is ${value}, outside ${least} to ${most}`)).toEqual([]);
}

/** Reads the figures that a pattern captures, from the first match in a text of ../shared after `heading`. */
export function figuresOf(path, heading = "") {
  const whole = sharedText(...path.split("/")).replace(/\s+/g, " ");
  const text = whole.slice(whole.indexOf(heading));
  return (pattern) => {
    const match = pattern.exec(text);
    if (!match) throw new Error(`${path} has nothing like ${pattern}.`);
    return match.slice(1).map((figure) => Number(figure.replaceAll(",", "")));
  };
}
