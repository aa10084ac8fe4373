import { equation, type TracedValue } from "../../trace";
import { Q, type Quantity } from "../../units";
import { airMassExponents } from "./clear-sky";
import type { DailyIrradiance, DesignDay } from "./design-day-types";
import type { Orientation } from "./position";

// A design day is computed hour by hour. These put its finished series into the working, one step to a quantity.

type Inputs = Readonly<Record<string, readonly [value: TracedValue, kind: Quantity]>>;

function recorder(
  day: DesignDay,
): (symbol: string, formula: string, value: TracedValue, kind: Quantity, inputs?: Inputs) => void {
  const source =
    day.sky.model === "abc"
      ? "A, B, C clear-sky model, as in Castelino (1992)"
      : "ASHRAE Handbook of Fundamentals 2009, ch. 14 and 18";
  return (symbol, formula, value, quantity, given = {}) => {
    const inputs = Object.fromEntries(Object.entries(given).map(([name, [, kind]]) => [name, kind]));
    const step = equation<TracedValue[], TracedValue>({ symbol, formula, quantity, inputs, source }, () => value);
    step(...Object.values(given).map(([each]) => each));
  };
}

export function recordSky(day: DesignDay): void {
  const { sky, hours, clock } = day;
  const record = recorder(day);
  const place: Inputs = { L: [day.latitude, Q.angle], δ: [day.declination, Q.angle] };
  if (clock) {
    record("AST", "hour + ET / 60 + longitude / 15 − time zone", day.solarTimes, Q.hours, {
      ET: [day.equationOfTime, Q.ratio],
      longitude: [clock.longitude, Q.angle],
      "time zone": [clock.timeZone, Q.hours],
    });
  }
  const [altitudes, azimuths] = [hours.map(({ sun }) => sun.altitude), hours.map(({ sun }) => sun.azimuth)];
  record("β", "asin(cos L cos δ cos H + sin L sin δ), where H = 15° × (AST − 12)", altitudes, Q.angle, place);
  record("φ", "atan2(cos δ sin H, sin L cos δ cos H − cos L sin δ)", azimuths, Q.angle, place);
  const [beam, diffuse] = [hours.map((hour) => hour.beamNormal), hours.map((hour) => hour.diffuseHorizontal)];
  if (sky.model === "abc") {
    const constants: Inputs = { CN: [sky.clearness, Q.ratio], A: [sky.a, Q.irradiance], B: [sky.b, Q.ratio] };
    record("Eb", "CN × A × exp(−B / sin β)", beam, Q.irradiance, constants);
    record("Ed", "C × Eb", diffuse, Q.irradiance, { C: [sky.c, Q.ratio] });
    return;
  }
  const [ab, ad] = airMassExponents(sky);
  const E0 = [sky.extraterrestrial, Q.irradiance] as const;
  record("Eb", "E0 × exp(−τb × m^ab), where m is the air mass", beam, Q.irradiance, {
    E0,
    τb: [sky.beamDepth, Q.ratio],
    ab: [ab, Q.ratio],
  });
  record("Ed", "E0 × exp(−τd × m^ad)", diffuse, Q.irradiance, {
    E0,
    τd: [sky.diffuseDepth, Q.ratio],
    ad: [ad, Q.ratio],
  });
}

export function recordIrradiance(day: DesignDay, { tilt, azimuth }: Orientation, on: DailyIrradiance): void {
  const record = recorder(day);
  const Σ = [tilt, Q.angle] as const;
  const isIsotropic = day.sky.model === "abc" && tilt !== 90;
  record("cos θ", "cos β cos(φ − ψ) sin Σ + sin β cos Σ", on.cosIncidence, Q.ratio, { ψ: [azimuth, Q.angle], Σ });
  record("Et,b", "Eb × max(0, cos θ)", on.beam, Q.irradiance);
  record("Et,d", isIsotropic ? "Ed × (1 + cos Σ) / 2" : "Ed × (Y sin Σ + max(0, cos Σ))", on.sky, Q.irradiance, { Σ });
  record("Et,r", "(Eb sin β + Ed) × ρg × (1 − cos Σ) / 2", on.ground, Q.irradiance, {
    ρg: [day.groundReflectance, Q.fraction],
    Σ,
  });
  record("Et", "Et,b + Et,d + Et,r", on.total, Q.irradiance);
}
