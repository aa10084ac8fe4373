import { rowKey, type ListName } from "../../core/building";
import { Q, type Quantity, type UnitSystem } from "../../core/units";
import { takenBy, writtenValue, type InRow } from "../fields/building-field";
import { asTyped } from "../kit/format";

const DIGITS = 3;
const AREA_DIGITS = 4;

/** A row in a few words, for the list of its table. */
export function rowSummary(at: InRow, units: UnitSystem): string {
  const value = (key: string): unknown => writtenValue(at, key) ?? takenBy(at, key)?.value;
  const words = (key: string): string | undefined =>
    writtenValue(at, key) === undefined ? undefined : String(writtenValue(at, key));
  const figure = (
    key: string,
    kind: Quantity,
    word: (digits: string) => string,
    digits = DIGITS,
  ): string | undefined => {
    const found = value(key);
    return typeof found === "number" ? word(asTyped(found, kind, units, digits)) : undefined;
  };
  const area = (key: string): string | undefined =>
    figure(key, Q.area, (digits) => `${digits} ${Q.area[units].label}`, AREA_DIGITS);
  const layers = at.open.building.layers.filter(
    ({ construction = "" }) => rowKey(construction) === rowKey(at.row.name),
  );
  const room = at.open.building.rooms.length > 1 ? words("room") : undefined;
  const count = writtenValue(at, "count");
  const parts: Record<ListName, () => (string | undefined)[]> = {
    rooms: () => [words("use"), area("floorArea")],
    surfaces: () => [room, words("construction"), area("area")],
    windows: () => [
      words("solarSystem"),
      count === undefined ? area("area") : `${String(count)} × ${area("area") ?? ""}`,
    ],
    constructions: () => [
      layers.length > 0 ? `${layers.length} layers` : undefined,
      figure("rValue", Q.resistance, (digits) => `R ${digits}`),
    ],
    layers: () => [words("material")],
    glazings: () => [
      figure("uValue", Q.uValue, (digits) => `U ${digits}`),
      figure("shgc", Q.fraction, (digits) => `SHGC ${digits}`, 2),
    ],
    gains: () => [room, words("type")],
  };
  return parts[at.row.table as ListName]().filter(Boolean).join(", ");
}
