import { InputError, NotFoundError } from "../errors";
import { indexOfMax } from "../numerics";
import { rowKey } from "./fields";
import { envelope, solarWindows } from "./quantities";
import { catalogueConstruction } from "./resolve/constructions";
import { notAmong } from "./resolve/row";
import type { Construction, ResolvedBuilding, Room, Window } from "./resolved";

// For a worksheet that is about one part of the building. A blank name picks the likeliest.

function named<Item extends { readonly name: string }>(
  kind: string,
  items: readonly Item[],
  name: string,
  fallback?: Item,
): Item {
  const found = items.find((item) => rowKey(item.name) === rowKey(name)) ?? fallback;
  if (found) return found;
  throw new NotFoundError(
    notAmong(
      kind,
      name,
      items.map((item) => item.name),
    ),
  );
}

function largest<Item>(items: readonly Item[], size: (item: Item) => number): Item | undefined {
  return items[indexOfMax(items.map(size))];
}

/** Without a name, the first. */
export function pickRoom({ rooms }: ResolvedBuilding, name?: string): Room {
  return name ? named("room", rooms, name) : rooms[0];
}

/** One of the building's or of the catalogue. Without a name, that of the largest outside wall, if possible with layers. */
export function pickConstruction(building: ResolvedBuilding, name?: string): Construction {
  const { constructions } = building;
  if (name) return named("construction", constructions, name, catalogueConstruction(name));
  const inUse = envelope(building)
    .toSorted((a, b) => Number(b.type === "wall") - Number(a.type === "wall") || b.netArea - a.netArea)
    .map(({ construction }) => construction);
  const candidates = [...inUse, ...constructions];
  const found = candidates.find(({ layers }) => layers) ?? candidates.at(0);
  if (found) return found;
  throw new InputError("The building has no construction. Add one to the Constructions table.");
}

/** Without a name, the largest solar window, or else the largest window. Upright ones come first. */
export function pickWindow(building: ResolvedBuilding, name?: string): Window {
  const { windows } = building;
  if (name) return named("window", windows, name);
  const upright = (some: readonly Window[]): Window[] => some.filter(({ tilt }) => tilt === 90);
  const candidates = [upright(solarWindows(building)), upright(windows), windows].find((some) => some.length > 0) ?? [];
  const found = largest(candidates, ({ area }) => area);
  if (found) return found;
  throw new InputError("The building has no window. Add one to the Windows table.");
}
