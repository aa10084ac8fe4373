import { boundedCache } from "../../cache";
import { InputError, NotFoundError } from "../../errors";
import { listed, nameKey, nearestNames, quoted } from "../../names";
import { equation } from "../../trace";
import { Q, type Fraction } from "../../units";
import { NONSOLAR_PERCENT, SOLAR_PERCENT } from "./radiant-tables";

export type RadiantKind = "nonsolar" | "solar";

/** How a room stores radiant heat: 24 radiant time factors of each kind, from lag 0. */
export interface Zone {
  readonly name: string;
  readonly nonsolar: readonly Fraction[];
  /** For beam sun on the floor. An interior zone has none. */
  readonly solar?: readonly Fraction[];
}

export const ZONE_NAMES: readonly string[] = Object.keys(NONSOLAR_PERCENT);

/**
 * The zone types of the 1997 SCL and CLF tables, each as the 2009 zone whose SCLs come nearest to the printed ones.
 * No table of D was at hand: it is the heaviest type, so it takes the floor that stores most.
 */
export const LETTERED_ZONES: Readonly<Record<string, string>> = {
  A: "light, carpet, 90%",
  B: "light, no carpet, 50%",
  C: "heavy, carpet, 50%",
  D: "heavy, no carpet, 50%",
};

const LONGEST_NAME = 100;
const FILLER = /\b(weight|construction|mass|zone|room|with|and|glass|glazing|glazed|floor|percent)\b|%/g;
const BARE_FLOOR = /\b(no ?|without ?|un|non ?)carpet(ed)?\b|\b(bare|hard|tiled?)\b/g;
const WORDS = {
  mass: ["light", "medium", "heavy"],
  floor: ["carpet", "bare"],
  glass: ["10", "50", "90", "interior"],
} as const;

/** The table's name for a zone whose three words may come in any order. */
function tableName(text: string): string | undefined {
  const letter = /^(?:1997)?(?:zone)?(?:type)?([a-d])$/.exec(nameKey(text))?.[1];
  if (letter) return LETTERED_ZONES[letter.toUpperCase()];
  const words = text
    .toLowerCase()
    .replace(/(light|medium|heavy)weight/g, "$1")
    .replace(/[^a-z0-9%.]+/g, " ")
    .replace(/(?<!\d)\.|\.(?!\d)/g, " ")
    .replace(/([a-z])(\d)/g, "$1 $2")
    .replace(BARE_FLOOR, "bare")
    .replace(/\bcarpeted\b/g, "carpet")
    .replace(FILLER, " ")
    .split(" ")
    .filter(Boolean);
  const [mass, floor, glass] = Object.values(WORDS).map((allowed) => allowed.find((word) => words.includes(word)));
  if (words.length !== 3 || !mass || !floor || !glass) return undefined;
  return `${mass}, ${floor === "bare" ? "no carpet" : floor}, ${glass === "interior" ? glass : `${glass}%`}`;
}

const zones = boundedCache<Zone>(ZONE_NAMES.length);
const spellings = boundedCache<Zone>(100);

/** A Handbook zone in words, such as "medium, carpet, 50%" or "heavy, no carpet, interior"; or "A" to "D". */
export function handbookZone(text: string): Zone {
  return spellings(text, () => {
    const name = text.length > LONGEST_NAME ? undefined : tableName(text);
    if (!name) {
      const nearest = listed(nearestNames(text, ZONE_NAMES, 2).map((each) => `"${each}"`));
      throw new NotFoundError(
        `There is no zone ${quoted(text)}. Name its construction (light, medium or heavy), its floor (carpet or ` +
          `no carpet) and its glass (10%, 50%, 90% or interior), as in ${nearest}; or A to D.`,
      );
    }
    const fractions = (percents: readonly number[]): Fraction[] => percents.map((percent) => percent / 100);
    return zones(name, () => ({
      name,
      nonsolar: fractions(NONSOLAR_PERCENT[name]),
      solar: SOLAR_PERCENT[name] && fractions(SOLAR_PERCENT[name]),
    }));
  });
}

export const radiantFactors = equation(
  {
    symbol: "r",
    formula: "the zone's radiant time series",
    quantity: Q.fraction,
    inputs: {},
    source: "ASHRAE 2009, ch. 18, tables 19 and 20",
  },
  (zone: Zone, kind: RadiantKind): readonly Fraction[] => {
    const factors = zone[kind];
    if (factors) return factors;
    throw new InputError(
      `zone is "${zone.name}", which has no sun and so no solar factors. Choose a zone with 10%, 50% or 90% glass.`,
    );
  },
);
