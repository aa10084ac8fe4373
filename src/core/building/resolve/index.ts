import type { Climate } from "../../climate/types";
import { InputError } from "../../errors";
import { quoted } from "../../names";
import { untraced } from "../../trace";
import { rowKey, TABLE_NAMES } from "../fields";
import type { Origin } from "../origin";
import type { Parts, ResolvedBuilding, Surface } from "../resolved";
import type { Building } from "../written";
import { Constructions } from "./constructions";
import { resolveGain } from "./gains";
import { resolveGlazing } from "./glazings";
import { withNetAreas } from "./openings";
import { resolveProject, stationOf, warnOfUnusedSite } from "./project";
import { resolveRoom } from "./rooms";
import { byName, Review, type Problem } from "./row";
import { resolveSurfaces } from "./surfaces";
import { checkWhole } from "./whole";
import { resolveWindow } from "./windows";

export interface CheckedBuilding {
  /** Errors first, and then in the order of the sheet. */
  readonly problems: readonly Problem[];
  /** Every row, with what its blanks take, even while other rows are wrong. */
  readonly rows: readonly Origin[];
  /** Missing where there is an error, or where the building names a climate sheet and no climate was given. */
  readonly resolved?: ResolvedBuilding;
}

/** Returns a function that gives the items with one key. */
function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string | undefined): (key: string) => Item[] {
  const groups = new Map<string | undefined, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return (key) => groups.get(key) ?? [];
}

const byRoom = <Item extends { readonly room: string }>(items: readonly Item[]): ((room: string) => Item[]) =>
  groupedBy(items, ({ room }) => room);

function partsByRoom(parts: Parts): (room: string) => Parts {
  const kinds = Object.entries(parts).map(([kind, items]) => [kind, byRoom(items as Surface[])] as const);
  return (room) => Object.fromEntries(kinds.map(([kind, itemsOf]) => [kind, itemsOf(room)])) as unknown as Parts;
}

export function inSheetOrder<Found extends Problem>(problems: readonly Found[]): Found[] {
  const rank = ({ severity, table }: Problem): number =>
    (severity === "error" ? 0 : TABLE_NAMES.length) + TABLE_NAMES.indexOf(table);
  return problems.toSorted((a, b) => rank(a) - rank(b) || (a.index ?? -1) - (b.index ?? -1));
}

function check(written: Building, given: Climate | undefined, likelyLatitude = 1): CheckedBuilding {
  const review = new Review(written);
  const [projectRow] = review.rows("project");
  const climate = given ?? stationOf(projectRow);
  warnOfUnusedSite(projectRow, climate);
  const project = resolveProject(projectRow, climate);
  const roomRows = review.rows("rooms");
  if (roomRows.length === 0)
    review.report("error", "rooms", "There are none. Add one, with its floor area and height.");
  const constructions = new Constructions(review);
  const context = {
    project,
    latitude: climate?.site.latitude ?? likelyLatitude,
    rooms: byName(roomRows),
    constructions,
  };

  const [surfaceRows, windowRows, glazingRows, gainRows] = [
    review.rows("surfaces"),
    review.rows("windows"),
    review.rows("glazings"),
    review.rows("gains"),
  ];
  byName(surfaceRows);
  byName(windowRows);
  byName(glazingRows);
  byName(gainRows);
  const { surfaces: gross, ...otherSurfaces } = resolveSurfaces(surfaceRows, context);
  const glazings = glazingRows.map(resolveGlazing);
  const keyed = <Item extends { readonly name: string }>(items: Item[]): Map<string, Item> =>
    new Map(items.map((item) => [rowKey(item.name), item]));
  const surfacesOf = byRoom(gross);
  const windowContext = { ...context, glazings: keyed(glazings), hosts: keyed(gross), surfacesOf };
  const windows = windowRows.map((row) => resolveWindow(row, windowContext));
  const windowsOf = byRoom(windows);
  const surfaces = [...new Set(gross.map(({ room }) => room))]
    .flatMap((room) => withNetAreas(surfacesOf(room), windowsOf(room)))
    .sort((a, b) => (a.origin.index ?? 0) - (b.origin.index ?? 0));
  const parts: Parts = { ...otherSurfaces, surfaces, windows, gains: gainRows.map((row) => resolveGain(row, context)) };

  const partsOf = partsByRoom(parts);
  const sharedWith = groupedBy(surfaces, ({ neighbour }) => neighbour);
  const rooms = roomRows.map((row) =>
    resolveRoom(row, project, { ...partsOf(row.name), sharedSurfaces: sharedWith(row.name) }),
  );
  const isWhole = review.problems.every(({ severity }) => severity !== "error");
  if (isWhole) checkWhole(review, rooms, parts);
  return {
    problems: inSheetOrder(review.problems),
    rows: review.origins,
    resolved:
      isWhole && climate
        ? { ...parts, written, project, climate, rooms, constructions: constructions.all, glazings }
        : undefined,
  };
}

/** Checks a building as a whole, and finds every problem at once. `climate` stands in for the project's site. */
export function checkBuilding(written: Building, climate?: Climate): CheckedBuilding {
  const checked = untraced(() => check(written, climate));
  if (climate || written.project.climateSheet === undefined) return checked;
  // The hemisphere is not known, so only what is wrong in both is reported.
  const southern = new Set(untraced(() => check(written, undefined, -1)).problems.map(({ message }) => message));
  return { ...checked, problems: checked.problems.filter(({ message }) => southern.has(message)) };
}

const MOST_LISTED = 10;

/** One error that gives the first few of a building's, or undefined if it has none. */
export function errorOf(problems: readonly Problem[]): InputError | undefined {
  const errors = problems.filter(({ severity }) => severity === "error").map(({ message }) => message);
  const rest = errors.length > MOST_LISTED ? [`There are ${errors.length - MOST_LISTED} more errors.`] : [];
  return errors.length > 0 ? new InputError([...errors.slice(0, MOST_LISTED), ...rest].join("\n")) : undefined;
}

/** The building as methods read it. Throws InputError where it has errors. `climate` stands in for the project's site. */
export function resolveBuilding(written: Building, climate?: Climate): ResolvedBuilding {
  const { problems, resolved } = checkBuilding(written, climate);
  if (resolved) return resolved;
  const sheet = quoted(written.project.climateSheet ?? "");
  throw (
    errorOf(problems) ??
    new InputError(`Project: The climate is on the sheet ${sheet}, which was not given with the building.`)
  );
}
