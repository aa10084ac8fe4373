import { Q, type Quantity, type UnitSystem } from "../../core/units";
import { isNear } from "../common/origin";
import { OF_THE_YEAR } from "../cooling-load/design-day";
import type { Elements } from "../cooling-load/elements";
import { isChangedExample } from "../cooling-load/leftovers";
import { rtsChecks } from "../cooling-load/rts";
import type { Formula, Section, Step } from "../description";
import { inSheetUnits } from "../figures";

function fromRts(id: string, label: string, symbol: string, quantity: Quantity, source: string): Step {
  return {
    kind: "step",
    id,
    label,
    symbol,
    quantity,
    words: "From the RTS sheet",
    formula: `{RTS.${source}}`,
    overridable: true,
  };
}

/** The floor of the Handbook's conference room, in ft². */
export const EXAMPLE_AREA = 274;

/** Whether the RTS sheet warns of its inputs or its month. */
function roomIsInDoubt(elements: Elements, units: UnitSystem): Formula {
  const tests = [...rtsChecks(elements, units).lines, ...OF_THE_YEAR].flatMap((line) =>
    line.kind === "check" ? line.when : [],
  );
  return `OR(${tests.join(",").replace(/\{(?=[a-z])/g, "{RTS.")})`;
}

function occupants({ scheduled }: Elements): Step {
  const step = fromRts("occupants", "People", "Pz", Q.count, "people");
  if (scheduled.length === 0) return step;
  const isPeople = '({RTS.scheduledType:all}="people")';
  const uncounted = `SUMPRODUCT(${isPeople}*({RTS.scheduledCount:all}=""))`;
  return {
    ...step,
    formula: `${step.formula}+SUMIF({RTS.scheduledType:all},"people",{RTS.scheduledCount:all})+${uncounted}`,
  };
}

export function roomSection(elements: Elements, units: UnitSystem): Section {
  return {
    kind: "section",
    title: "The room at its peak hour",
    lines: [
      { kind: "step", id: "designDay", label: "Design day", words: "From the RTS sheet", formula: "{RTS.designDay}" },
      fromRts("qs", "Room sensible load", "qs", Q.power, "peakSensible"),
      fromRts("ql", "Room latent load", "ql", Q.power, "peakLatent"),
      fromRts("qret", "Heat to the return air", "qret", Q.power, "peakReturnAir"),
      fromRts("tr", "Room temperature", "tr", Q.temperature, "roomTemp"),
      fromRts("designRh", "Design relative humidity", "RHd", Q.fraction, "roomHumidity"),
      fromRts("to", "Outdoor dry bulb", "to", Q.temperature, "peakOutdoorTemp"),
      fromRts("wo", "Outdoor humidity ratio", "Wo", Q.humidityRatio, "peakOutdoorHumidity"),
      fromRts("z", "Elevation", "z", Q.elevation, "elevation"),
      occupants(elements),
      {
        kind: "check",
        when: roomIsInDoubt(elements, units),
        message: "the RTS sheet warns of the room's inputs, or that another month peaks higher. Settle that first.",
        otherwise: "The RTS sheet's inputs and month pass their checks.",
      },
      {
        kind: "check",
        when: `AND(${isChangedExample("RTS.")},${isNear("{area}", inSheetUnits(EXAMPLE_AREA, Q.area, units))})`,
        message: "the room has changed, but the floor area below is still the example's.",
        otherwise: "The example's floor area is on no other room.",
      },
      {
        kind: "note",
        text: "With much outdoor air, the coil may peak on the most humid day and not at the room's peak. Type that day's figures in to check.",
      },
    ],
  };
}
