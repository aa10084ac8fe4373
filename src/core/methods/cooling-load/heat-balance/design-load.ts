import { convolvePeriodic, sum, times } from "../../../numerics";
import { lightShares, sharesByArea } from "../../../physics/network/enclosure";
import { runDesignDay, type Run } from "../../../physics/network/run";
import type { DesignDay } from "../../../physics/sun/design-day";
import { equation, untraced, within } from "../../../trace";
import { Q, type Celsius, type Fraction, type Watts } from "../../../units";
import { directGains } from "../heat-gains";
import { roomLoads } from "../room-load";
import { outsideTemperatures } from "../surface-gains";
import { windowGains } from "../window-gains";
import type { RadiantKind, Zone } from "../zone";
import { beamShares, roomNetwork, type RoomNetwork, type WholeRoom } from "./room-network";

const IU = "Iu, Experimental Validation of the Radiant Time Series Method for Cooling Load Calculations (2002)";

function spread(
  { network, faces }: RoomNetwork,
  hourly: readonly Watts[],
  shares: readonly Fraction[],
  scale = 1,
): void {
  const series = Float64Array.from(hourly);
  faces.forEach(({ node }, i) => network.heat(node, series, scale * shares[i]));
}

function coolingLoad({ cooling, heating }: Run): Watts[] {
  return times(24, (hour) => cooling[0][hour] - heating[0][hour]);
}

const pulseResponse = equation(
  {
    symbol: "r",
    formula: "the settled hourly loads of an adiabatic room, under a radiant pulse of 1 each day",
    quantity: Q.fraction,
    inputs: {},
    source: `${IU}, section 4.2`,
  },
  (room: WholeRoom, kind: RadiantKind): Fraction[] => {
    const model = untraced(() => roomNetwork(room));
    // One watt for each square metre is large beside rounding, and small enough for radiation to be linear.
    const pulse = sum(model.faces.map(({ area }) => area));
    spread(
      model,
      times(24, (hour) => (hour === 0 ? pulse : 0)),
      kind === "solar" ? beamShares(model) : sharesByArea(model.faces),
    );
    return coolingLoad(runDesignDay(model.network)).map((load) => load / pulse);
  },
);

/** Radiant time factors for the room itself. The solar pulse falls on the floor and furniture, and the nonsolar on every surface. */
export function generatedZone(room: WholeRoom): Required<Zone> {
  return {
    name: "generated factors",
    nonsolar: within("nonsolar", () => pulseResponse(room, "nonsolar")),
    solar: within("solar", () => pulseResponse(room, "solar")),
  };
}

/** Short-wave gain that leaves again. `outward` is the sum over the windows of share of the room's area × transmittance. */
export const shortWaveLoss = equation(
  {
    symbol: "qloss",
    formula: "(ρfloor · qbeam + qdiffuse) · Σ s · τ",
    quantity: Q.power,
    inputs: { qbeam: Q.power, qdiffuse: Q.power, ρfloor: Q.fraction, "Σ s · τ": Q.fraction },
    source: `${IU}, equations 5.2 to 5.4`,
  },
  (beam: Watts, diffuse: Watts, floorReflectance: Fraction, outward: Fraction): Watts =>
    (floorReflectance * beam + diffuse) * outward,
);

/** Hours 1 to 24. */
export interface HeatBalanceLoads {
  /** Sensible. Negative where the room needs heat. */
  readonly load: readonly Watts[];
  readonly meanRadiant: readonly Celsius[];
}

const balancedLoad = equation(
  {
    symbol: "qsys",
    formula: "Σ A · hc · (Tsi − Ta) + convective gains + infiltration",
    quantity: Q.power,
    inputs: {},
    source: "ASHRAE 2009, ch. 18, heat balance method",
  },
  coolingLoad,
);

function loadedNetwork(room: WholeRoom, day: DesignDay): RoomNetwork {
  const model = roomNetwork(room, {
    surface: (surface) => outsideTemperatures(surface, day),
    window: day.temperatures,
  });
  const { network, faces, air } = model;
  const addSplit = (hourly: readonly Watts[], radiantFraction: Fraction, scale = 1): void => {
    network.heat(air, Float64Array.from(hourly), scale * (1 - radiantFraction));
    spread(model, hourly, sharesByArea(faces), scale * radiantFraction);
  };
  for (const gain of directGains(room, day)) addSplit(gain.hourly, gain.radiantFraction, 1 - gain.toReturnAir);
  for (const window of room.windows) {
    const { beam, diffuse } = windowGains(window, day, room.temperature);
    if (window.blinds) for (const sun of [beam, diffuse]) addSplit(sun, window.radiantFraction);
    else {
      spread(model, beam, lightShares(faces, beamShares(model)).faces);
      spread(model, diffuse, lightShares(faces, []).faces);
    }
  }
  return model;
}

/** The heat balance method. Blinds turn their sun into heat where they hang; a bare window's crosses the room as light. */
export function heatBalanceLoads(room: WholeRoom, day: DesignDay): HeatBalanceLoads {
  const { network, radiant } = untraced(() => loadedNetwork(room, day));
  const run = runDesignDay(network, { watch: [radiant] });
  return { load: balancedLoad(run), meanRadiant: [...run.temperatures[0]] };
}

/** Hours 1 to 24 of the radiant time series method, with the room's own factors. */
export interface CorrectedLoads {
  readonly load: readonly Watts[];
  readonly sunLost: readonly Watts[];
  readonly corrected: readonly Watts[];
}

/** Iu takes the sun that leaves again out of the radiant gain, before the factors delay it. */
export function correctedRtsLoads(room: WholeRoom, day: DesignDay): CorrectedLoads {
  return untraced(() => {
    const zone = generatedZone(room);
    const model = roomNetwork(room);
    const { faces } = model;
    const outward = sum(sharesByArea(faces).map((share, i) => share * (faces[i].transmittance ?? 0)));
    const reflectance = sum(beamShares(model).map((share, i) => share * (1 - faces[i].absorptance)));
    const bare = room.windows.filter(({ blinds }) => !blinds).map((each) => windowGains(each, day, room.temperature));
    const ofBeam = times(24, (hour) => shortWaveLoss(sum(bare.map(({ beam }) => beam[hour])), 0, reflectance, outward));
    const ofDiffuse = times(24, (hour) =>
      shortWaveLoss(0, sum(bare.map(({ diffuse }) => diffuse[hour])), reflectance, outward),
    );
    const [beamLater, diffuseLater] = [
      convolvePeriodic(zone.solar, ofBeam),
      convolvePeriodic(zone.nonsolar, ofDiffuse),
    ];
    const load = roomLoads({ ...room, zone }, day).sensible;
    return {
      load,
      sunLost: ofBeam.map((lost, hour) => lost + ofDiffuse[hour]),
      corrected: load.map((watts, hour) => watts - beamLater[hour] - diffuseLater[hour]),
    };
  });
}
