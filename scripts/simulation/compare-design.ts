import fs from "node:fs";
import path from "node:path";
import type { Climate } from "../../src/core/climate";
import { simulatedSsf } from "../../src/core/methods/annual-simulation/systems/results";
import { simulateAfresh } from "../../src/core/methods/annual-simulation/systems/simulate";
import { solarSavingsFraction } from "../../src/core/methods/passive-solar/annual";
import { mean, rootMeanSquare } from "../../src/core/numerics";
import { type PassiveDesign } from "../../src/core/solar-systems/design";
import type { DesignDifference } from "../../src/core/solar-systems/design-differences";
import { runToEnd } from "../../src/core/task";
import { ip, Q, type Fraction } from "../../src/core/units";
import { readWeather } from "../../src/core/weather";

/** In Btu/°F·day·ft²: from a house that is nearly all glass to one with a token amount. */
const LCRS = [15, 30, 60, 120].map((lcr) => ip(lcr, Q.loadCollectorRatio));

/** Every zipped weather file in a folder. */
export function climatesIn(folder: string): Climate[] {
  const files = fs.readdirSync(folder).filter((file) => file.endsWith(".zip"));
  return files.sort().map((file) => readWeather(new Uint8Array(fs.readFileSync(path.join(folder, file)))).climate);
}

/** Annual SSF by simulation less that by the design's correlation, over the climates and four LCRs. */
export function compareDesign(design: PassiveDesign, climates: readonly Climate[]): DesignDifference {
  const differences = climates.flatMap((climate): Fraction[] =>
    LCRS.map((lcr) => {
      const building = { construction: design.construction, lcr, climate };
      return simulatedSsf(building, runToEnd(simulateAfresh(building))) - solarSavingsFraction(design, lcr, climate);
    }),
  );
  return { rms: rootMeanSquare(differences), mean: mean(differences) };
}
