import { acosDeg } from "../../core/numerics";
import { tabulatedSky } from "../../core/physics/sun/abc-table";
import { clearSkyAt, clearSkyOnSurface, extraterrestrialIrradiance } from "../../core/physics/sun/clear-sky";
import type { ClearSky } from "../../core/physics/sun/clear-sky";
import { irradianceOn, type DailyIrradiance } from "../../core/physics/sun/design-day";
import { Q, type Degrees } from "../../core/units";
import { defineFunction, latitude, nonNegative, optional, returns, units } from "../boundary";
import {
  abcConstants,
  beamDepth,
  clearness,
  designLocation,
  diffuseDepth,
  edition,
  skyModel,
} from "../climate/design-site-param";
import { groundReflectance } from "../common-params";
import { foundSeries, itemOf } from "../item-results";
import { ATLANTA_EXAMPLE, ATLANTA_IN_JULY, HANDBOOK } from "../published-inputs";
import { date } from "./date-param";
import { designMonth } from "./design-day";
import { facing, facingAtSite, sunAltitude, sunAzimuth, surfaceTilt } from "./sun";

const SOURCE = `${HANDBOOK}, ch. 14 and 18`;

const beamAndDiffuse = returns.row("Beam normal and diffuse horizontal irradiance, side by side", [
  { label: "Beam normal", quantity: Q.irradiance },
  { label: "Diffuse horizontal", quantity: Q.irradiance },
]);

function atAltitude(sky: ClearSky, altitude: Degrees): number[] {
  const { beamNormal, diffuseHorizontal } = clearSkyAt(sky, { altitude, azimuth: 0 });
  return [beamNormal, diffuseHorizontal];
}

const TAU = defineFunction({
  name: "CLEARSKY.TAU",
  summary: "Clear-sky beam and diffuse irradiance by the optical-depth model.",
  notes:
    "Optical depths were fitted together with their edition's air-mass exponents, which changed in 2013, so the edition must be given. `DESIGNDAY.VALUE` has a station's depths and their edition.",
  params: { altitude: sunAltitude, date, taub: beamDepth, taud: diffuseDepth, edition, units },
  result: beamAndDiffuse,
  source: SOURCE,
  examples: [
    { args: [57.2, "Jul 21", 0.556, 1.779, 2009], result: [[223.5, 64.24]], tolerance: 0.25, basis: ATLANTA_EXAMPLE },
  ],
  run: ({ altitude, date, taub, taud, edition }) => {
    const extraterrestrial = extraterrestrialIrradiance(date);
    return atAltitude(
      { model: "optical depth", beamDepth: taub, diffuseDepth: taud, edition, extraterrestrial },
      altitude,
    );
  },
});

const ABC = defineFunction({
  name: "CLEARSKY.ABC",
  summary: "Clear-sky beam and diffuse irradiance by the A, B, C model of the transfer function and CLTD methods.",
  notes:
    "The constants are tabulated for the 21st of each month and interpolated between. They follow the northern seasons: with a southern latitude they are taken from half a year away, and A is corrected for the sun's distance.",
  params: {
    altitude: sunAltitude,
    date,
    units,
    clearness: optional(clearness, 1),
    constants: optional(abcConstants, "revised"),
    latitude: optional(latitude("Latitude; only its sign matters"), 0, "north"),
  },
  result: beamAndDiffuse,
  source: "Castelino (1992), ch. 2, with Machler and Iqbal's constants",
  examples: [
    {
      args: [61.24, "Jun 21"],
      result: [[280.42, 38.42]],
      tolerance: 0.01,
      basis: "Castelino (1992), south wall at 10:00; the diffuse is 0.137 of the beam",
    },
  ],
  run: ({ altitude, date, clearness, constants, latitude }) =>
    atAltitude({ ...tabulatedSky(date, latitude, constants), clearness }, altitude),
});

const SURFACE = defineFunction({
  name: "CLEARSKY.SURFACE",
  summary: "Clear-sky irradiance on any surface at one moment: beam, sky, ground and total.",
  notes:
    "Works in any unit of irradiance. Both models brighten a wall's sky towards the sun by Threlkeld's ratio Y. On a slope, the optical-depth model blends wall and roof, and the A, B, C model takes an even sky.",
  params: {
    beamNormal: nonNegative("Beam irradiance normal to the sun's rays"),
    diffuseHorizontal: nonNegative("Diffuse irradiance on the ground"),
    altitude: sunAltitude,
    azimuth: sunAzimuth,
    tilt: surfaceTilt,
    facing,
    groundReflectance,
    model: optional(skyModel, "optical depth"),
  },
  result: returns.row(
    "Beam, sky diffuse, ground-reflected and total irradiance, side by side",
    ["Beam", "Sky", "Ground", "Total"].map((label) => ({ label })),
  ),
  source: SOURCE,
  examples: [
    {
      args: [223.5, 64.24, 57.2, 75.05, 90, 60],
      result: [[117, 55.5, 25.2, 197.7]],
      tolerance: 0.15,
      basis: ATLANTA_EXAMPLE,
    },
  ],
  run: (given) => {
    const surface = { tilt: given.tilt, azimuth: given.facing };
    const { beam, sky, ground } = clearSkyOnSurface(
      given.model,
      { ...given, sun: given },
      surface,
      given.groundReflectance,
    );
    return [beam, sky, ground, beam + sky + ground];
  },
});

const part = itemOf<DailyIrradiance, readonly number[]>("Which part; diffuse is sky and ground together", {
  total: { quantity: Q.irradiance, of: (on) => on.total },
  beam: { quantity: Q.irradiance, of: (on) => on.beam },
  sky: { quantity: Q.irradiance, of: (on) => on.sky },
  ground: { quantity: Q.irradiance, of: (on) => on.ground },
  diffuse: { quantity: Q.irradiance, of: (on) => on.sky.map((sky, hour) => sky + on.ground[hour]) },
  incidence: { quantity: Q.angle, of: (on) => on.cosIncidence.map(acosDeg) },
});

const DAY = defineFunction({
  name: "CLEARSKY.DAY",
  summary: "A design day's 24 hourly clear-sky irradiances on any surface.",
  notes: "Each value is taken on the hour, on the 21st of the month. `DESIGNDAY.SERIES` describes the location.",
  params: {
    location: designLocation,
    month: designMonth,
    tilt: surfaceTilt,
    facing: facingAtSite,
    units,
    part: optional(part, (on) => ({ value: on.total, quantity: Q.irradiance }), '"total"'),
  },
  result: foundSeries("Irradiance, or the angle of incidence, at hours 1 to 24"),
  source: SOURCE,
  examples: [
    {
      args: [ATLANTA_IN_JULY, "Jul", 90, 60],
      at: [14, 1],
      result: [[164.8], [197.7], [206.4]],
      tolerance: 0.3,
      basis: `${ATLANTA_EXAMPLE}, hours 14 to 16`,
    },
  ],
  run: ({ location, month, tilt, facing, part }) => part(irradianceOn(location.day(month), { tilt, azimuth: facing })),
});

export const CLEAR_SKY_FUNCTIONS = [DAY, TAU, ABC, SURFACE];
