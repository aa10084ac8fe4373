import { indexOfMax } from "../../numerics";
import { clearShgc, glazingU } from "../../physics/glazing/clear-panes";
import { Q, type WattsPerM2K } from "../../units";
import { catalogueOrigin } from "../origin";
import type { Glazing } from "../resolved";
import type { Row } from "./row";

/** Names that need no row of the Glazings table: one, two and three panes of the reference designs' glass. */
export const CLEAR_GLAZINGS = ["Single clear", "Double clear", "Triple clear"] as const;

export function clearGlazing(panes: number): Glazing {
  const name = CLEAR_GLAZINGS[panes - 1];
  return {
    name,
    origin: catalogueOrigin("glazings", name),
    panes,
    uValue: glazingU({ panes }),
    shgc: clearShgc(panes),
  };
}

/** A coated double unit can lose less than three clear panes, so only the best windows are taken as triple. */
function likelyPanes(uValue: WattsPerM2K): number {
  const typical = [5.8, 2.4, 0.8];
  return 1 + indexOfMax(typical.map((each) => -Math.abs(Math.log(each / uValue))));
}

export function resolveGlazing(row: Row<"glazings">): Glazing {
  const { name, origin, written } = row;
  row.required("name", "", "Windows choose a glazing by its name.");
  if (written.panes === undefined) {
    const advice = "Give a U-value and an SHGC, or the number of clear panes.";
    const uValue = row.required("uValue", 1, advice);
    const shgc = row.required("shgc", 1, advice);
    return {
      name,
      origin,
      uValue,
      shgc,
      panes: row.usual("panes", likelyPanes(uValue), Q.count, "usual for the U-value"),
    };
  }
  const { panes } = written;
  for (const key of ["uValue", "shgc"] as const) if (written[key] === undefined) row.restsOn(key, ...row.own("panes"));
  return {
    name,
    origin,
    panes,
    uValue: row.usual("uValue", glazingU({ panes }), Q.uValue, "that of clear panes"),
    shgc: row.usual("shgc", clearShgc(panes), Q.fraction, "that of clear panes"),
  };
}
