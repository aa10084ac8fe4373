import { Q, type Quantity, type UnitSystem } from "../../core/units";
import { CHANGED, IS_FROM_EXAMPLE, isNear, POLEWARD_EXAMPLE, stateFormula } from "../common/origin";
import type { Check, Formula, Section } from "../description";
import { inSheetUnits } from "../figures";
import { SITE_OR_OWN_DAY } from "./design-day";
import { STORE, STORE_GAINS, STORE_INFILTRATION } from "./examples";
import { cellOf, exampleRow, type Element, type Elements, type ExampleRoom } from "./elements";
import type { ExampleGains } from "./internal-gains";
import { line } from "./parts";

// Someone who turns the example into their own room changes what they notice. This names what they left.

export interface Example {
  readonly room: ExampleRoom;
  readonly gains: ExampleGains;
  /** What look-ups take as their location. */
  readonly place: Formula;
  /** Tests that a figure of this sheet's own is still the example's, by the name to list it under. */
  readonly others?: Readonly<Record<string, Formula>>;
}

/** The store that the TFM and CLTD sheets open on. */
export function storeExample(units: UnitSystem, others: Example["others"] = {}): Example {
  const infiltration = isNear("{infiltration}", inSheetUnits(STORE_INFILTRATION, Q.airflow, units));
  return { room: STORE, gains: STORE_GAINS, place: SITE_OR_OWN_DAY, others: { infiltration, ...others } };
}

export const isChangedExample = (sheet = ""): Formula => `{${sheet}roomState}="${CHANGED}"`;

/** Whether an element has the example's figures for these properties. Undefined where the example has none. */
function holds(
  element: Element,
  room: ExampleRoom,
  kinds: Record<string, Quantity>,
  units: UnitSystem,
): Formula | undefined {
  const row = exampleRow(room, element);
  if (!row || Object.keys(kinds).some((id) => row[id] === undefined)) return undefined;
  const tests = Object.entries(kinds).map(([id, kind]) =>
    isNear(cellOf(element, id), inSheetUnits(row[id], kind, units)),
  );
  return tests.join(",");
}

function isSameEnvelope({ surfaces, windows, partitions }: Elements, room: ExampleRoom, units: UnitSystem): Formula {
  const tests = [...surfaces, ...windows, ...partitions].flatMap((element) => {
    const construction = exampleRow(room, element)?.Construction;
    return [
      holds(element, room, { Area: Q.area, Facing: Q.angle }, units) ?? isNear(cellOf(element, "Area"), 0),
      ...(construction ? [`${cellOf(element, "Construction")}="${String(construction)}"`] : []),
    ];
  });
  return `AND(${tests.join(",")})`;
}

/** Whether any of the elements that is in use has them. */
function anyHolds(
  elements: readonly Element[],
  room: ExampleRoom,
  kinds: Record<string, Quantity>,
  units: UnitSystem,
): Formula | undefined {
  const tests = elements.flatMap((element) => {
    const test = holds(element, room, kinds, units);
    return test ? [`AND(N(${cellOf(element, "Area")})>0,${test})`] : [];
  });
  return tests.length > 0 ? `OR(${tests.join(",")})` : undefined;
}

function leftoverTests({ surfaces, windows }: Elements, example: Example, units: UnitSystem): [string, Formula][] {
  const { room, gains } = example;
  const ifAny = (cell: Formula, value = 0): Formula | undefined => (value > 0 ? isNear(cell, value) : undefined);
  const tests = {
    overhangs: anyHolds(windows, room, { Overhang: Q.length, Height: Q.length }, units),
    blinds: anyHolds(windows, room, { Iac: Q.fraction, Iac60: Q.fraction }, units),
    "roof's return air": anyHolds(surfaces, room, { ReturnAir: Q.fraction }, units),
    people: ifAny("{people}", gains.people),
    lights: ifAny("{lightWatts}", gains.lightWatts),
    "lights' return air": ifAny("{gainReturnAir:2}", gains.returnAir?.[1]),
    equipment: ifAny("{equipmentWatts}", gains.equipmentWatts),
    ...example.others,
  };
  return Object.entries(tests).flatMap(([name, test]) => (test ? [[name, test]] : []));
}

function overhangCheck(tests: readonly [string, Formula][], { room }: Example, units: UnitSystem): Check[] {
  const test = tests.find(([name]) => name === "overhangs")?.[1];
  if (!test) return [];
  const depth = Number(inSheetUnits(room.window?.[0].Overhang ?? 0, Q.length, units).toPrecision(2));
  return [
    {
      kind: "check",
      when: `AND(${isChangedExample()},${test})`,
      message: `a window still has the example's ${depth} ${Q.length[units].label} overhang, which keeps off most of the sun. Give your own, or make it 0.`,
      otherwise: "The example's overhangs are on no other room.",
    },
  ];
}

function hemisphereCheck({ windows, surfaces }: Elements, { room }: Example, units: UnitSystem): Check {
  const facings = (windows.length > 0 ? windows : surfaces).flatMap(
    (each) => holds(each, room, { Facing: Q.angle }, units) ?? [],
  );
  return {
    kind: "check",
    when: `AND(${IS_FROM_EXAMPLE},N({latitude})<0,${facings.join(",")})`,
    message: POLEWARD_EXAMPLE,
    otherwise: "The example's facings are not turned to the pole.",
  };
}

export function leftoverLines(elements: Elements, example: Example, units: UnitSystem): Section["lines"] {
  const tests = leftoverTests(elements, example, units);
  const isSame = isSameEnvelope(elements, example.room, units);
  return [
    {
      kind: "step",
      id: "roomState",
      label: "This room is",
      words: "By its areas, facings and constructions",
      formula: stateFormula(isSame),
    },
    {
      kind: "step",
      id: "leftovers",
      label: "Left from the example",
      words: "The example's figures that a changed room still has",
      wide: true,
      formula: `IF(${isChangedExample()},${tests.map(([name, test]) => `IF(${test},"${name}; ","")`).join("&")},"")`,
    },
    {
      kind: "check",
      when: '{leftovers}<>""',
      message:
        'the room has changed, but what is listed above is still the example\'s. Replace it, or set "Inputs start from" to "my own figures".',
      otherwise: "No figure of the example's is left in another room.",
    },
    ...overhangCheck(tests, example, units),
    line("latitude", "Latitude", "L", Q.angle, {
      decimals: 2,
      words: "Of the design day, positive north",
      formula: `DESIGNDAY.VALUE(${example.place},{monthNumber},"latitude",{units})`,
      reading: { absolute: 0.5 },
    }),
    hemisphereCheck(elements, example, units),
  ];
}
