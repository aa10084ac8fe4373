import { cosDeg, sinDeg, sum } from "../../../numerics";
import { enclose, lightShares, USUAL_EMITTANCE, type Face, type LitFace } from "../../../physics/network/enclosure";
import { product, total } from "../../../physics/network/hourly";
import type { Hourly } from "../../../physics/network/network";
import type { Sunspace } from "../../../solar-systems/design";
import { REFERENCE_SUNSPACE, sunspaceGeometry } from "../../../solar-systems/sunspace";
import { HOUR, INCH, ip, Q } from "../../../units";
import { addAperture, mainAzimuth, type Setting } from "./aperture";
import { addStorage, faceRoom, slab, ventStack, type SystemModel } from "./parts";

// PSHA, as quoted in Overbey's thesis, table 2.4.
export const FLOOR = slab(6 * INCH, ip(0.5, Q.linearConductance), ip(15, Q.heatCapacityPerArea));
export const BAND = { heatBelow: ip(45, Q.temperature), coolAbove: ip(95, Q.temperature) };

/** In the cross-section, the share of the beam that reaches the back wall. The rest falls on the floor. */
function backWallShares(setting: Setting, roofDepth: number): Hourly {
  const { up, south, west } = setting.weather.sun.track;
  const [towardsSouth, towardsWest] = [cosDeg(mainAzimuth(setting)), sinDeg(mainAzimuth(setting))];
  const glassDepth = REFERENCE_SUNSPACE.depth / REFERENCE_SUNSPACE.height - roofDepth;
  const shares = setting.network.constant(0);
  for (let hour = 0; hour < shares.length; hour++) {
    const ahead = south[hour] * towardsSouth + west[hour] * towardsWest;
    const height = Math.max(0, up[hour]);
    if (ahead > roofDepth * height) shares[hour] = (ahead - roofDepth * height) / (ahead + glassDepth * height);
  }
  return shares;
}

/** The floor is insulated below. Heat that holds the sunspace at 45 °F counts as auxiliary. */
export function addSunspace(setting: Setting, sunspace: Sunspace): SystemModel {
  const { network, construction, room, outdoors } = setting;
  const { airHeat } = setting.weather;
  const { opaqueResistance, airChanges, floorAbsorptance, otherAbsorptance, lightweightShare } = REFERENCE_SUNSPACE;
  const { surfaces, areaOf, volume } = sunspaceGeometry(sunspace);

  const air = network.node(airHeat * volume);
  network.control({ node: air, ...BAND });
  network.link(air, outdoors, { fixed: (airHeat * volume * airChanges) / HOUR });
  if (construction.vented) network.link(air, room, { stack: ventStack(setting) });

  const { front, back } = addStorage(setting, construction);
  const [floor, lining] = [network.node(), network.node()];
  network.wall(floor, network.node(), areaOf("floor"), FLOOR);
  const opaqueArea = areaOf("roof") + areaOf("end wall");
  network.link(lining, outdoors, { fixed: opaqueArea / opaqueResistance });
  const isMasonry = sunspace.commonWall === "masonry";
  if (isMasonry) faceRoom(setting, back, construction.massRatio, 90);
  else network.link(air, room, { fixed: areaOf("common wall") / opaqueResistance });

  const apertures = surfaces.filter(({ kind }) => kind === "glass").map((plane) => addAperture(setting, plane));
  const liningArea = opaqueArea + (isMasonry ? 0 : areaOf("common wall") - 1);
  const { absorptance, emittance, massRatio } = construction;
  const faces: (Face & LitFace)[] = [
    { node: front, area: massRatio, tilt: 90, absorptance, emittance, pieces: Math.max(1, massRatio) },
    { node: floor, area: areaOf("floor"), tilt: 180, absorptance: floorAbsorptance, emittance: USUAL_EMITTANCE },
    { node: lining, area: liningArea, tilt: 90, absorptance: otherAbsorptance, emittance: USUAL_EMITTANCE, pieces: 3 },
    ...apertures.map(({ face }) => face),
  ];
  enclose(network, air, faces);

  const beam = total(apertures.map((aperture) => aperture.beam));
  const onWall = product(beam, backWallShares(setting, areaOf("roof")));
  const opaque = faces.slice(0, 3).map(({ area }) => area);
  const lights: [Hourly, number[]][] = [
    [onWall, [1]],
    [beam.map((watts, hour) => watts - onWall[hour]), [0, 1]],
    [total(apertures.map((aperture) => aperture.diffuse)), opaque.map((area) => area / sum(opaque))],
  ];
  for (const [sun, firstStrike] of lights) {
    const shares = lightShares(faces, firstStrike, lightweightShare);
    faces.forEach(({ node }, i) => network.heat(node, sun, shares.faces[i]));
    network.heat(air, sun, shares.lightweight);
  }
  return { storage: front, sunlitAir: air, incident: apertures[0].incident };
}
