import type { Climate } from "../core/climate";
import { InputError } from "../core/errors";
import { quoted } from "../core/names";
import { location } from "../functions/climate/location";
import type { CellBlock } from "../worksheets/cell-block";
import { linkedClimate } from "../worksheets/climate";
import type { LinkedRange } from "../worksheets/description";
import { attempt } from "./action";

/** A bundled station by its name, or a climate table on a sheet of this workbook. */
export interface SiteChoice {
  readonly name: string;
  readonly sheet?: string;
}

/** The site of the building, or of the quick house while there is none. It has a climate or a problem. */
export interface Site extends SiteChoice {
  readonly climate?: Climate;
  readonly range?: LinkedRange;
  readonly problem?: string;
}

function climateOf({ name, sheet }: SiteChoice, block?: CellBlock): Pick<Site, "climate" | "range"> {
  if (sheet === undefined) {
    if (name === "") throw new InputError("The building has no site. Choose a weather station.");
    return { climate: location.read([[name]], { name: "Site", units: "SI" }) };
  }
  const range = block && linkedClimate(block);
  if (!range)
    throw new InputError(`No sheet named ${quoted(sheet)} holds a climate table. Choose a station, or another sheet.`);
  return { climate: location.read(range.cells, { name: `The sheet ${quoted(sheet)}`, units: "SI" }), range };
}

/** `block` is the sheet that the choice names, if there is one. */
export function siteOf(choice: SiteChoice, block?: CellBlock): Site {
  const { value, problem } = attempt("IP", () => climateOf(choice, block));
  return { ...choice, ...value, name: value?.climate?.site.name ?? choice.name, problem };
}
