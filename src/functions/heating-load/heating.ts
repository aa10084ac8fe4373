import { InputError } from "../../core/errors";
import { FAR_SIDES, heatingLoad, type HeatPath } from "../../core/methods/heating-load/heating-load";
import { isothermalPlanesResistance, parallelPathResistance } from "../../core/physics/conduction/framing";
import { Q } from "../../core/units";
import {
  alsoCalled,
  anyTemperature,
  choice,
  defineFunction,
  emptyIsZero,
  fraction,
  nonNegative,
  optional,
  options,
  orBlank,
  warmTemperature,
  zeroRefused,
} from "../boundary";
import { positive, returns, tableOf, temperature, units, type ValuesOf } from "../boundary";
import { surfaceField } from "../element-labels";
import { AIR_CHANGE_FIELDS, elevation, nameOf, requireVolume, rowName, rValue, uOf, uValue } from "../row-fields";

const ELEMENT_FIELDS = {
  name: rowName,
  area: surfaceField("area", orBlank(positive("Net area of a surface", Q.area))),
  U: uValue,
  R: rValue,
  length: alsoCalled(orBlank(positive("Length of a thermal bridge or slab edge", Q.length)), "perimeter"),
  psi: alsoCalled(orBlank(positive("Its loss for each unit of length", Q.linearConductance)), "ψ", "Fp", "F"),
  faces: surfaceField(
    "beyond",
    orBlank(choice("What is on the far side", FAR_SIDES, { outside: "outdoors", outdoor: "outdoors" }), "outdoors"),
  ),
};

function pathOf(row: ValuesOf<typeof ELEMENT_FIELDS>, index: number): HeatPath {
  const { area, length, psi, faces } = row;
  const name = nameOf(row.name, "elements", index);
  if (length && !psi) throw new InputError(`${name} has a length but no Psi. Give one.`);
  if (!area && !length) throw new InputError(`${name} has no area or length. Give one, or clear the row.`);
  return { name, faces, conductance: (area ? area * uOf(row, name) : 0) + (length ?? 0) * (psi ?? 0) };
}

export const HEATING_LOAD = defineFunction({
  name: "HEATING.LOAD",
  summary: "Design heating load of a room or building, and its parts.",
  notes:
    "Steady losses, with no credit for sun, people or lights. A row is a surface, with an area and a U or R, or a " +
    "thermal bridge or slab edge, with a length and a Psi. Take the U of a basement from `BASEMENT.WALLU` and " +
    "`BASEMENT.FLOORU`, and the temperature of a garage or attic from `DAILYMEAN.ROOMTEMP`. " +
    "Heat recovery acts on the ventilation only: leakage does not pass through the exchanger.",
  params: {
    elements: tableOf("The surfaces, thermal bridges and slab edges, one to a row", ELEMENT_FIELDS),
    indoorTemp: warmTemperature("Indoor design temperature"),
    outdoorTemp: anyTemperature("Outdoor design temperature"),
    units,
    options: options("Labels and values for the air, the ground and buffer spaces", {
      ...AIR_CHANGE_FIELDS,
      ventilation: optional(nonNegative("Outdoor air brought in by a balanced fan system", Q.airflow), 0),
      heatRecovery: optional(fraction("Sensible effectiveness of its heat exchanger"), 0),
      groundTemp: alsoCalled(
        optional(zeroRefused(temperature("Design temperature of the ground"), "°F")),
        "ground temperature",
      ),
      bufferTemp: alsoCalled(optional(anyTemperature("Temperature of the buffer space")), "buffer temperature"),
      elevation,
      allowance: optional(fraction("Added for warming up after a setback"), 0),
    }),
  },
  result: returns.list("The load, then its parts, and the losses for each degree between indoors and outdoors"),
  source: "ASHRAE Handbook of Fundamentals 2009, ch. 18, heating load calculations",
  examples: [
    {
      args: [
        [
          ["Name", "Area", "U"],
          ["Windows", 120, 0.56],
          ["Spandrel wall", 180, 0.08],
          ["Brick wall", 135, 0.08],
          ["Roof", 274, 0.07],
        ],
        72,
        20.7,
        "IP",
        [
          ["Volume", 2466],
          ["Air changes", 1],
        ],
      ],
      result: [["Heating load (Btu/h)", 8038]],
      tolerance: 7,
      basis: "The Atlanta office of ASHRAE 2009, ch. 18, which rounds 41.1 cfm to 41",
    },
  ],
  run({ elements, indoorTemp, outdoorTemp, options }) {
    requireVolume(options);
    const load = heatingLoad(
      { ...options, paths: elements.map(pathOf) },
      { indoor: indoorTemp, outdoors: outdoorTemp, ground: options.groundTemp, buffer: options.bufferTemp },
    );
    const parts = {
      "Heating load": load.total,
      "To outdoors": load.outdoors,
      "To the ground": load.ground,
      "To buffer spaces": load.buffer,
      Infiltration: load.infiltration,
      Ventilation: load.ventilation,
      Allowance: load.allowance,
    };
    return [
      ...Object.entries(parts).map(([label, value]) => ({ label, value, quantity: Q.power })),
      { label: "UA", value: load.ua, quantity: Q.conductance },
    ];
  },
});

export const HEATING_FRAMEDR = defineFunction({
  name: "HEATING.FRAMEDR",
  summary: "R-value of a framed wall, roof or floor, allowing for the studs or joists.",
  notes:
    "Any one unit of resistance will do. The true value lies between the two methods: `isothermal planes` gives the " +
    "lower and `parallel path` the higher. They are close for wood. For steel studs they are far apart, so use a tested value.",
  params: {
    cavityR: positive("Resistance of the insulation between the framing"),
    framingR: positive("Resistance through the framing"),
    framingShare: emptyIsZero(fraction("Share of the area that is framing")),
    otherR: optional(nonNegative("Resistance of all the unbroken layers, films included"), 0),
    method: optional(choice("How the paths combine", ["isothermal planes", "parallel path"]), "isothermal planes"),
  },
  result: returns.scalar("Resistance of the whole construction"),
  source: "Resistances in series and in parallel",
  examples: [
    {
      args: [11.095, 4.97, 0.14, 2.185],
      result: 11.65,
      tolerance: 0.005,
      basis: "Borst Engineering's 2×4 wall with 14% studs",
    },
    { args: [18, 3, 0.25, 2, "parallel path"], result: 80 / 7, basis: "1 / (0.25 / 5 + 0.75 / 20)" },
  ],
  run({ cavityR, framingR, framingShare, otherR, method }) {
    const combine = method === "parallel path" ? parallelPathResistance : isothermalPlanesResistance;
    return combine(cavityR, framingR, framingShare, otherR);
  },
});
