import { enclose, lightShares, USUAL_EMITTANCE, type Face } from "../../../physics/network/enclosure";
import { glassRatio, mainTilt } from "../../../solar-systems/design";
import { addAperture, type Setting } from "./aperture";
import { addStorage, type SystemModel } from "./parts";

/** PSHA's share of the light that furniture and light walls pass straight to the air. */
export const LIGHTWEIGHT_SHARE = 0.2;
/** All of a room's surfaces over its glass: the ratio of PSHA's suntempered design, in which they are the only mass. */
const ROOM_SURFACE_RATIO = 20;
const SIDES_OF_A_ROOM = 6;

/** The mass is insulated behind. It is floor and walls together, and takes a wall's convection. */
export function addDirectGain(setting: Setting): SystemModel {
  const { network, construction, room } = setting;
  const { massRatio, absorptance, emittance } = construction;
  const glass = addAperture(setting, { area: glassRatio(construction), tilt: mainTilt(construction), turn: 0 });
  const { front } = addStorage(setting, construction);
  const mass = { node: front, area: massRatio, tilt: 90, emittance, absorptance, pieces: SIDES_OF_A_ROOM / 2 };
  const lightArea = ROOM_SURFACE_RATIO - massRatio;
  const light: Face = { node: room, area: lightArea, tilt: 90, emittance: USUAL_EMITTANCE, pieces: SIDES_OF_A_ROOM };
  enclose(network, room, [glass.face, mass, ...(lightArea > 0 ? [light] : [])]);

  const shares = lightShares([mass, glass.face], [1], LIGHTWEIGHT_SHARE);
  for (const sun of [glass.beam, glass.diffuse]) {
    network.heat(front, sun, shares.faces[0]);
    network.heat(glass.face.node, sun, shares.faces[1]);
    network.heat(room, sun, shares.lightweight);
  }
  return { storage: front, sunlitAir: room, incident: glass.incident };
}
