import { ip, Q, type Quantity } from "../../core/units";
import type { Bounds } from "../../functions/boundary";

/** A figure of the building. One that PSHA asks for takes its wording, limits and example from that input. */
export interface BuildingField {
  readonly id: string;
  readonly label: string;
  readonly hint?: string;
  readonly quantity: Quantity;
  readonly bounds?: Bounds;
  readonly optional?: boolean;
  readonly example: number | null;
}

export interface FieldGroup {
  readonly title: string;
  readonly fields: readonly BuildingField[];
}

// What the house worksheets need to know beyond PSHA's inputs. The examples are in I-P, and suit PSHA's example house.

function field(
  id: string,
  label: string,
  quantity: Quantity,
  example: number | null,
  bounds: Bounds,
  hint?: string,
): BuildingField {
  const isSize = quantity === Q.area || example === null;
  return { id, label, quantity, bounds, hint, optional: isSize, example: example && ip(example, quantity) };
}

const SIZE: Bounds = { min: 0 };

export const SOLAR_WINDOW: FieldGroup = {
  title: "Solar window",
  fields: [
    field("windowHeight", "Height of the glass", Q.length, 6, { min: 0.1, max: 30 }),
    field("sill", "Sill height", Q.length, 2, { min: 0, max: 30 }),
    field("overhangDepth", "Overhang depth", Q.length, null, { min: 0, max: 30 }, "Empty for none"),
    field("overhangGap", "Gap above the glass", Q.length, null, { min: 0, max: 30 }),
  ],
};

export const FOR_OTHER_WORKSHEETS: FieldGroup = {
  title: "For the load and moisture worksheets",
  fields: [
    field("bedrooms", "Bedrooms", Q.count, 3, { min: 0, max: 20, whole: true }),
    field("storeys", "Storeys", Q.count, 1, { min: 1, max: 10, whole: true }),
    field("coolingIndoor", "Cooling set point", Q.temperature, 75, { min: 15, max: 35 }),
    field("humidity", "Indoor humidity", Q.fraction, 0.35, { min: 0, max: 1 }, "In winter, from 0 to 1"),
    field("eastWindowArea", "Windows facing east", Q.area, 30, SIZE, "Part of the other windows"),
    field("westWindowArea", "Windows facing west", Q.area, 30, SIZE, "The rest face the pole"),
    field("slabArea", "Slab area", Q.area, 1500, SIZE),
    field("basementArea", "Basement floor area", Q.area, null, SIZE),
    field("basementDepth", "Basement depth", Q.length, null, { above: 0 }, "Below grade"),
    field("basementWidth", "Basement's shortest width", Q.length, null, { above: 0 }),
  ],
};
