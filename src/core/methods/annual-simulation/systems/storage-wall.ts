import { exchangeFactor } from "../../../physics/network/enclosure";
import type { Law } from "../../../physics/network/network";
import { glassRatio, mainTilt } from "../../../solar-systems/design";
import { FOOT, INCH } from "../../../units";
import { AIR_CONDUCTIVITY } from "../panes";
import { addAperture, type Setting } from "./aperture";
import { addStorage, faceRoom, ventStack, type SystemModel } from "./parts";
import { Portion } from "./portion";

/** PSHA's clearance for a vented wall. Across so wide a gap convection does not depend on the width. */
const CAVITY_WIDTH = 6 * INCH;
const WALL_HEIGHT = 8 * FOOT;
/**
 * ISO 15099's Nu = 0.0674 Ra^(1/3) gives 0.80 ΔT^(1/3) across a cavity of air at 300 K. Each face has twice that
 * conductance to the cavity's air, over half the difference.
 */
const CAVITY_CONVECTION = 2 * 0.8 * Math.cbrt(2);
/** ISO 15099: moving air adds this much, in W/m²·K, to each face for each m/s. */
const SWEPT_CONVECTION = 4;
/** The air leaves twice as far above the room's temperature as it is on average. */
const OUTLET_OVER_MEAN = 2;

/** A Trombe wall, a water wall or a roof pond: storage behind glass, across a cavity. */
export function addStorageWall(setting: Setting): SystemModel {
  const { network, construction, room, weather } = setting;
  const { absorptance, emittance, massRatio, vented } = construction;
  const glassArea = glassRatio(construction);
  const glass = addAperture(setting, { area: glassArea, tilt: mainTilt(construction), turn: 0 });
  // Under sloped glass a wall still stands upright, and a pond lies level.
  const tilt = construction.family === "roof pond" ? 0 : 90;
  const { front, back } = addStorage(setting, construction);
  faceRoom(setting, back, massRatio, tilt);
  network.link(front, glass.face.node, { radiantArea: exchangeFactor(emittance, glass.face.emittance) });

  const cavity = network.node();
  // Over a pond the air lies still while the cover is the warmer.
  const cooler = tilt === 0 ? 0 : CAVITY_CONVECTION;
  let across: Law = { convection: { warmer: CAVITY_CONVECTION, cooler, least: (2 * AIR_CONDUCTIVITY) / CAVITY_WIDTH } };
  if (vented) {
    const vent = network.link(cavity, room, { stack: OUTLET_OVER_MEAN * ventStack(setting) });
    const speedPerConductance = WALL_HEIGHT / CAVITY_WIDTH / (OUTLET_OVER_MEAN * weather.airHeat);
    across = { ...across, swept: { vent, scale: SWEPT_CONVECTION * speedPerConductance } };
  }
  network.link(front, cavity, across);
  new Portion(network, glassArea).link(cavity, glass.face.node, across);

  const reflectedBack = 1 - glass.face.absorptance - (glass.face.transmittance ?? 0);
  const strikes = 1 / (1 - (1 - absorptance) * reflectedBack);
  for (const sun of [glass.beam, glass.diffuse]) {
    network.heat(front, sun, strikes * absorptance);
    network.heat(glass.face.node, sun, strikes * (1 - absorptance) * glass.face.absorptance);
  }
  return { storage: front, sunlitAir: cavity, incident: glass.incident };
}
