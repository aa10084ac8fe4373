import { InputError } from "../../core/errors";
import {
  HABITABLE,
  hoursAbove,
  hoursBetween,
  simulatedSsf,
  TOO_HOT,
} from "../../core/methods/annual-simulation/systems/results";
import { simulateYear } from "../../core/methods/annual-simulation/systems/simulate";
import { Q } from "../../core/units";
import { anyTemperature, defineLongFunction, month, optional, returns, warmTemperature } from "../boundary";
import { BUILDING_PARAMS, buildingOf, NETWORK_SOURCE, SEVERAL_SYSTEMS_NOTE, SHARED_RUN_NOTE } from "./building-params";
import { operation as options } from "./operation-param";

const BY_CORRELATION =
  "PSHA's correlation on the same weather, which is itself a fit to simulations, with a standard deviation of 0.04";
const onlyMonth = optional(month("Count one month only"), undefined, "the whole year");

export const SSF_SIMULATE = defineLongFunction({
  name: "SSF.SIMULATE",
  summary: "Annual solar savings fraction by hourly simulation, with no correlation.",
  notes:
    "Simulates the design's construction for 8,760 hours and returns 1 − Qaux / Qnet, where Qnet is the heat that the same building would need if its solar wall neither gained nor lost. The design's coefficients play no part, so it is a check on SSF, and it follows any change to the glazing, the storage or the night insulation in a `design` range.\n\n" +
    "The rest of the building is one room with no mass that loses LCR × Ap. It is heated at 65 °F and vented at 75 °F unless `options` says otherwise. A climate table that holds hours runs on them. Any other, like a bundled station, runs on a year rebuilt from its 365 days. A table with only monthly figures is refused.\n\n" +
    SEVERAL_SYSTEMS_NOTE,
  params: { ...BUILDING_PARAMS, options },
  result: returns.scalar("The share of the net heating load that the solar system saves", Q.fraction),
  source: NETWORK_SOURCE,
  examples: [
    { args: ["TW-A3", 30, "Albuquerque"], result: 0.574, tolerance: 0.06, basis: BY_CORRELATION },
    { args: ["WW-A3", 7.098, "Madison", "SI"], result: 0.187, tolerance: 0.06, basis: BY_CORRELATION },
  ],
  *run(v) {
    const building = buildingOf(v);
    return simulatedSsf(building, yield* simulateYear(building));
  },
});

export const SIM_OVERHEATING = defineLongFunction({
  name: "SIM.OVERHEATING",
  summary: "Hours in which a passive solar building is too hot, even with its vents open.",
  notes: `The reference designs have no shade, so most of these hours fall in summer. Give an overhang in \`options\`, or a month, to see more. ${SHARED_RUN_NOTE}`,
  params: {
    ...BUILDING_PARAMS,
    limit: optional(warmTemperature("The room is too hot above this"), TOO_HOT),
    options,
    month: onlyMonth,
  },
  result: returns.scalar("Hours above the limit", Q.hours),
  source: NETWORK_SOURCE,
  examples: [
    {
      args: ["DG-B1", 30, "Madison", "IP", 60, null, "January"],
      result: 744,
      basis: "A room heated to 65 °F is above 60 °F for all 31 × 24 hours",
    },
    {
      args: ["DG-B1", 30, "Madison", "IP", 80, [["Cooling", true]]],
      result: 0,
      basis: "Mechanical cooling holds the room at 75 °F",
    },
  ],
  *run(v) {
    return hoursAbove(yield* simulateYear(buildingOf(v)), v.limit, v.month);
  },
});

export const SIM_SURVIVABILITY = defineLongFunction({
  name: "SIM.SURVIVABILITY",
  summary: "Hours in which a passive solar building stays habitable with no heating or cooling.",
  notes: `The room floats all year, as in a long power cut. Vents and night insulation are still worked by hand; set Vent flow to 0 in \`options\` for a shut building. ${SHARED_RUN_NOTE}`,
  params: {
    ...BUILDING_PARAMS,
    low: optional(anyTemperature("The coldest habitable room"), HABITABLE.low),
    high: optional(warmTemperature("The hottest habitable room"), HABITABLE.high),
    options,
    month: onlyMonth,
  },
  result: returns.scalar("Hours from low to high, of the year's 8,760", Q.hours),
  source: `${NETWORK_SOURCE}; the 50 to 85 °F band is from Overbey's thesis`,
  examples: [
    {
      args: ["TW-A3", 30, "Albuquerque", "IP", 0, 150],
      result: 8760,
      basis: "The air there never falls to 0 °F, and a vented room cannot reach 150 °F",
    },
  ],
  *run(v) {
    if (v.high <= v.low) {
      throw new InputError(
        (show) => `high is ${show(v.high, Q.temperature)}. It must be above low, ${show(v.low, Q.temperature)}.`,
      );
    }
    const unpowered = { ...v.options, isHeated: false, isCooled: false };
    return hoursBetween(yield* simulateYear(buildingOf({ ...v, options: unpowered })), v.low, v.high, v.month);
  },
});

export const SIM_BALANCE = defineLongFunction({
  name: "SIM.BALANCE",
  summary: "Where a simulated year's heat comes from and goes, for each unit of projected area.",
  notes: `Gains are the sun that is absorbed, in the glass too, and internal heat, less what sloped glass radiates to the cold sky. Each flow is summed apart, so the last row shows how well the balance closes. ${SHARED_RUN_NOTE}`,
  params: { ...BUILDING_PARAMS, options },
  result: returns.list("Gains, auxiliary heat, heat vented, heat lost, heat stored, and the share left unexplained"),
  source: NETWORK_SOURCE,
  examples: [
    { args: ["SS-A1", 30, "Madison"], at: [6, 2], result: 0, tolerance: 1e-6, basis: "Conservation of energy" },
  ],
  *run(v) {
    const { gained, heating, cooling, lost, stored } = (yield* simulateYear(buildingOf(v))).balance;
    const flows = { Gains: gained, Auxiliary: heating, "Vented or cooled": cooling, Lost: lost, Stored: stored };
    const unexplained = (gained + heating - cooling - lost - stored) / (Math.abs(gained) + heating);
    return [
      ...Object.entries(flows).map(([label, value]) => ({ label, value, quantity: Q.irradiation })),
      { label: "Imbalance", value: Number(unexplained.toFixed(9)), quantity: Q.fraction },
    ];
  },
});
