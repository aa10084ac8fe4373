import type { Site } from "../climate/types";
import { nameKey } from "../names";
import { numberIn } from "../text/number";
import { FOOT, type Hours } from "../units";
import { coordinate, knownParts, placeName } from "./contents";
import type { Header } from "./csv-header";

interface Preamble {
  readonly format: "TMY3 CSV" | "NSRDB CSV" | "PVGIS CSV" | "logger CSV";
  readonly site: Partial<Site>;
  readonly clockZone?: Hours;
}

type Rows = readonly (readonly string[])[];
type Decimal = "." | "," | undefined;

/** Wilcox and Marion 2008, Users Manual for TMY3 Data Sets: number, name, state, time zone, position, elevation. */
function tmy3Site(rows: Rows, decimal: Decimal): Partial<Site> {
  const cells = rows.findLast((row) => row.length >= 7 && /^\d+$/.test(row[0])) ?? [];
  const [timeZone, latitude, longitude] = cells.slice(-4, -1).map(coordinate);
  const elevation = numberIn(cells.at(-1) ?? "", decimal);
  return knownParts({ name: placeName(...cells.slice(1, -4)), timeZone, latitude, longitude, elevation });
}

/** Labels with their values: a row of labels over a row of values, "Latitude: 45", or a label beside its value. */
function labelledValues(rows: Rows, delimiter: string): Map<string, string> {
  const pairs = rows.flatMap((row, index): (readonly [string, string])[] => {
    const labels = row.map(nameKey);
    if (labels.includes("latitude") && labels.includes("longitude") && !row.some((cell) => /^-?[\d.,]+$/.test(cell))) {
      return labels.map((label, field) => [label, rows[index + 1]?.[field] ?? ""]);
    }
    const [, label, value] = /^([^:=]{1,40})[:=](.+)$/.exec(row.join(delimiter)) ?? [];
    if (label) return [[nameKey(label), value.replace(/^[\s,;|]+/, "")]];
    return labels.flatMap((key, field) => (field + 1 < row.length ? [[key, row[field + 1]] as const] : []));
  });
  return new Map(pairs);
}

/** "45.2", "45.2 N" or "106.6° W". */
function angle(text = ""): number {
  const [, digits, side] = /^([-+−]?[\d.,]+)\s*°?\s*([NSEW])?$/i.exec(text.trim()) ?? [];
  return /[SW]/i.test(side ?? "") ? -Math.abs(coordinate(digits)) : coordinate(digits);
}

/** "-7", "UTC-7" or "GMT+05:30". */
function zoneIn(text = ""): number {
  const [whole, sign, hours = "0", minutes = "0"] =
    /^(?:UTC|GMT)? ?([-+−])?(\d+(?:[.,]\d+)?)?(?::(\d\d))?$/i.exec(text.trim()) ?? [];
  return whole ? (sign && sign !== "+" ? -1 : 1) * (coordinate(hours) + Number(minutes) / 60) : NaN;
}

function zoneOfTimeColumn({ times, cells }: Header): Hours | undefined {
  const text = cells[times.time ?? times.date ?? -1] ?? "";
  const zone = zoneIn(/(UTC|GMT) ?([-+]\d+(:\d\d)?)?/i.exec(text)?.[0]);
  return Number.isNaN(zone) ? undefined : zone;
}

/** What the lines above a CSV's header, and the header itself, say about its origin, site and clock. */
export function readPreamble(rows: Rows, header: Header, delimiter: string, decimal: Decimal): Preamble {
  const headers = header.cells.map(nameKey);
  if (headers.includes("ghisource")) return { format: "TMY3 CSV", site: tmy3Site(rows, decimal) };
  const values = labelledValues(rows, delimiter);
  const find = (pattern: RegExp): string | undefined => [...values].find(([label]) => pattern.test(label))?.[1];
  const [, height = "", feet] = /^([-\d.,]+) ?(?:m|(ft))?$/i.exec(find(/^(elevation|altitude)m?$/)?.trim() ?? "") ?? [];
  const heightInFeet = numberIn(find(/^(elevation|altitude)ft$/) ?? "", decimal);
  const [statedZone, localZone] = [zoneIn(find(/^(timezone|utcoffset)h?$/)), zoneIn(values.get("localtimezone"))];
  const site = knownParts({
    name: placeName(find(/^(city|name|site|station)$/), values.get("state"), values.get("country")),
    latitude: angle(find(/^lat(itude)?(decimal)?(deg(rees)?)?$/)),
    longitude: angle(find(/^lon(g|gitude)?(decimal)?(deg(rees)?)?$/)),
    timeZone: Number.isNaN(localZone) ? statedZone : localZone,
    // PVGIS writes its header with points in any locale, and a spreadsheet leaves those lines as text.
    elevation: height ? numberIn(height, decimal) * (feet ? FOOT : 1) : heightInFeet * FOOT,
  });
  const clockZone = zoneOfTimeColumn(header) ?? (Number.isNaN(statedZone) ? undefined : statedZone);
  if (values.has("locationid")) return { format: "NSRDB CSV", site, clockZone };
  return {
    format: headers.includes("t2m") && headers.includes("timeutc") ? "PVGIS CSV" : "logger CSV",
    site,
    clockZone,
  };
}
