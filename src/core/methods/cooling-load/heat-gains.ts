import { oncePerOwner } from "../../cache";
import { InputError } from "../../errors";
import { humidityRatio, standardPressure } from "../../physics/air";
import { latentAirGain, sensibleAirGain } from "../../physics/air/air-gains";
import type { DesignDay } from "../../physics/sun/design-day";
import { designHumidityRatios } from "../../physics/sun/design-humidity";
import { equation, untraced, within } from "../../trace";
import { Q, type Celsius, type Watts } from "../../units";
import { internalStream } from "./internal-gains";
import type { HeatGain, OutdoorAir, RoomContents } from "./room";
import { surfaceStream } from "./surface-gains";
import { windowGains, windowStreams } from "./window-gains";

const outdoorHumidity = oncePerOwner((day: DesignDay): readonly number[] => {
  const ratios = designHumidityRatios(day);
  if (ratios) return ratios;
  throw new InputError(
    "The design day has no Wet bulb, which the latent load of outdoor air needs. Add it to location.",
  );
});

/** Hours 1 to 24. Air that is drier than the room's gives a negative latent gain. */
export function outdoorAirGains(
  air: OutdoorAir,
  room: RoomContents,
  day: DesignDay,
): { sensible: Watts[]; latent: Watts[] } {
  return untraced(() => {
    const indoor = humidityRatio(room.temperature, room.relativeHumidity, standardPressure(day.elevation ?? 0));
    const [perKelvin, perRatio] = [
      sensibleAirGain(air.flow, 1, day.elevation),
      latentAirGain(air.flow, 1, day.elevation),
    ];
    return {
      sensible: day.temperatures.map((outdoor, hour) => perKelvin * air.schedule[hour] * (outdoor - room.temperature)),
      latent: outdoorHumidity(day).map((outdoor, hour) => perRatio * air.schedule[hour] * (outdoor - indoor)),
    };
  });
}

export function envelopeGains({ surfaces, windows, temperature }: RoomContents, day: DesignDay): HeatGain[] {
  return [
    ...surfaces.map((surface) => within(surface.name, () => surfaceStream(surface, day, temperature))),
    ...windows.flatMap((window) =>
      within(window.name, () => windowStreams(window, windowGains(window, day, temperature))),
    ),
  ];
}

const recordInfiltration = equation(
  {
    symbol: "qs",
    formula: { IP: "1.10 · V · schedule · Cz · (to − ti)", SI: "1.23 · V · schedule · Cz · (to − ti)" },
    quantity: Q.power,
    inputs: { V: Q.airflow, to: Q.temperature, ti: Q.temperature },
    source: "ASHRAE 2009, ch. 18, infiltration",
  },
  (_flow: number, _outdoor: readonly Celsius[], _room: Celsius, gains: Watts[]) => gains,
);

/** People, lights, equipment and infiltration: the gains that do not pass through a wall or a window. */
export function directGains(room: RoomContents, day: DesignDay): HeatGain[] {
  const internal = room.gains.map((gain) => within(gain.name, () => internalStream(gain)));
  if (!room.infiltration) return internal;
  const hourly = recordInfiltration(
    room.infiltration.flow,
    day.temperatures,
    room.temperature,
    outdoorAirGains(room.infiltration, room, day).sensible,
  );
  return [
    ...internal,
    { name: "Infiltration", component: "infiltration", hourly, radiantFraction: 0, kind: "nonsolar", toReturnAir: 0 },
  ];
}

/** From people, equipment and infiltration. It becomes load at once. */
export function latentGains(room: RoomContents, day: DesignDay): Watts[] {
  const leaked = room.infiltration && outdoorAirGains(room.infiltration, room, day).latent;
  return day.temperatures.map((_, hour) =>
    room.gains.reduce((total, { latent, schedule }) => total + latent * schedule[hour], leaked?.[hour] ?? 0),
  );
}
