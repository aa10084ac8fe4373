import { InputError } from "../../core/errors";
import { dailyMeanBalance } from "../../core/methods/daily-mean/daily-mean";
import { unheatedRoomTemp } from "../../core/methods/heating-load/heating-load";
import { AIR_SENSIBLE_FACTOR, altitudeFactor } from "../../core/physics/air/air-gains";
import { Q } from "../../core/units";
import {
  alsoCalled,
  anyTemperature,
  defineFunction,
  fraction,
  nonNegative,
  number,
  optional,
  options,
  orBlank,
  warmTemperature,
  zeroMeant,
  zeroRefused,
} from "../boundary";
import { positive, returns, tableOf, tilt, units } from "../boundary";
import { surfaceField } from "../element-labels";
import { AIR_CHANGE_FIELDS, elevation, nameOf, requireVolume, rowName, rValue, uOf, uValue } from "../row-fields";

/** Above the best day anywhere, so that a noon figure given for a mean is caught. */
export const MEAN_IRRADIANCE_BOUNDS = { min: 0, max: 600 } as const;

export const DAILYMEAN_LOAD = defineFunction({
  name: "DAILYMEAN.LOAD",
  summary: "A room's mean heat gain over a day, and its mean temperature with no heating or cooling.",
  notes:
    "Every figure is a mean over 24 hours, so heat storage drops out. **The result is not a peak: do not size " +
    "equipment from it.** A negative gain is a need for heating. For glass, give the small share that it absorbs as " +
    "the absorptance, and its transmittance.",
  params: {
    surfaces: tableOf("The outside surfaces, one to a row", {
      name: rowName,
      area: surfaceField("area", positive("Net area", Q.area)),
      U: uValue,
      R: rValue,
      tilt: surfaceField("tilt", tilt("0 for a flat roof, 90 for a wall")),
      irradiance: alsoCalled(number("Sun on it, as a mean over 24 hours", Q.irradiance, MEAN_IRRADIANCE_BOUNDS), "sun"),
      absorptance: surfaceField("absorptance", fraction("Solar absorptance")),
      transmittance: optional(fraction("Solar transmittance, for glass"), 0),
    }),
    indoorTemp: warmTemperature("Indoor temperature"),
    outdoorTemp: anyTemperature("Mean outdoor temperature"),
    units,
    options: options("Labels and values for the air, the gains and the surfaces", {
      ...AIR_CHANGE_FIELDS,
      internalGains: optional(nonNegative("People, lights and appliances, as a mean over 24 hours", Q.power), 0),
      evaporation: optional(nonNegative("Water evaporated by the room's heat", Q.massFlow), 0),
      roomAbsorptance: optional(zeroRefused(fraction("Share of the sun through the glass that stays in the room")), 1),
      outsideFilm: surfaceField("filmCoefficient", optional(positive("Outside surface coefficient", Q.uValue), 22.7)),
      emittance: surfaceField(
        "emittance",
        optional(zeroMeant(fraction("Emittance of the surfaces that face the sky")), 0.9),
      ),
      elevation,
    }),
  },
  result: returns.list("The mean gain, then its parts, and the room's mean temperature if left alone"),
  source: "Thermal Performance of Buildings, sections 4.4 and 4.5",
  examples: [
    {
      args: [
        [
          ["Name", "Area", "U", "Tilt", "Irradiance", "Absorptance", "Transmittance"],
          ["South wall", 10.5, 3, 90, 111.3, 0.6, 0],
          ["East wall", 12, 3, 90, 158.2, 0.6, 0],
          ["North wall", 12.6, 3, 90, 101.1, 0.6, 0],
          ["West wall", 12, 3, 90, 155.2, 0.6, 0],
          ["Door", 2.4, 3.18, 90, 101.1, 0, 0],
          ["Roof", 20, 2.31, 0, 303.1, 0.6, 0],
          ["Window", 4.5, 5.77, 90, 111.3, 0.06, 0.86],
        ],
        23.3,
        32.7,
        "SI",
        [
          ["Volume", 60],
          ["Air changes", 2],
          ["Internal gains", 700],
          ["Room absorptance", 0.6],
        ],
      ],
      result: [["Mean heat gain (W)", 4168.7]],
      tolerance: 0.5,
      basis: "The New Delhi room of Thermal Performance of Buildings, section 4.5",
    },
  ],
  run({ surfaces, indoorTemp, outdoorTemp, options }) {
    requireVolume(options);
    const described = surfaces.map((row, index) => {
      const name = nameOf(row.name, "surfaces", index);
      if (row.absorptance + row.transmittance > 1) {
        throw new InputError(`${name} has an absorptance and a transmittance that add up to more than 1.`);
      }
      return { ...row, name, u: uOf(row, name), emittance: options.emittance };
    });
    const balance = dailyMeanBalance({ ...options, surfaces: described }, indoorTemp, outdoorTemp);
    const parts = {
      "Mean heat gain": balance.total,
      Conduction: balance.conduction,
      "Sun through glass": balance.solar,
      "Internal gains": balance.internal,
      Ventilation: balance.ventilation,
      Evaporation: balance.evaporation,
    };
    return [
      ...Object.entries(parts).map(([label, value]) => ({ label, value, quantity: Q.power })),
      { label: "Free-running temperature", value: balance.freeTemp, quantity: Q.temperature },
    ];
  },
});

export const DAILYMEAN_ROOMTEMP = defineFunction({
  name: "DAILYMEAN.ROOMTEMP",
  summary: "Steady temperature of an unheated room, such as a garage, attic or crawlspace.",
  notes:
    "A row is a surface, with an area and a U or R, or a stream of air. Its temperature is that on the far side of " +
    "the surface, or of the air as it enters.",
  params: {
    surroundings: tableOf("The room's surfaces and air streams, one to a row", {
      name: rowName,
      area: surfaceField("area", orBlank(positive("Area of a surface", Q.area))),
      U: uValue,
      R: rValue,
      airflow: orBlank(positive("Flow of an air stream", Q.airflow)),
      temperature: surfaceField("adjacentTemperature", anyTemperature("Temperature on the far side")),
    }),
    units,
    gain: optional(number("Heat given off in the room, or sun that enters it", Q.power), 0),
    elevation,
  },
  result: returns.scalar("Temperature of the room", Q.temperature),
  source: "ASHRAE Handbook of Fundamentals, ch. 17, adjacent buffer spaces",
  examples: [
    {
      args: [
        [
          ["Name", "Area", "R", "Airflow", "Temperature"],
          ["Wall to the house", 400, 10, 0, 70],
          ["Outside walls and roof", 980, 20, 0, 10],
          ["Leakage", 0, 0, 10, 10],
        ],
      ],
      result: 34,
      basis: "(40 × 70 + 49 × 10 + 11 × 10) / (40 + 49 + 11)",
    },
  ],
  run({ surroundings, gain, elevation }) {
    const perFlow = AIR_SENSIBLE_FACTOR * altitudeFactor(elevation);
    const conductances = surroundings.map((row, index) => {
      const name = nameOf(row.name, "surroundings", index);
      if (!row.area && !row.airflow)
        throw new InputError(`${name} has no area or airflow. Give one, or clear the row.`);
      return (row.area ? row.area * uOf(row, name) : 0) + perFlow * (row.airflow ?? 0);
    });
    const farTemps = surroundings.map((row) => row.temperature);
    return unheatedRoomTemp(conductances, farTemps, gain);
  },
});
