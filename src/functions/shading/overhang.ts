import { InputError } from "../../core/errors";
import { designOverhang, profileInView, shareBelowOverhang, sunOn } from "../../core/physics/shading/window-sun";
import { equatorAzimuth } from "../../core/physics/sun/position";
import { Q } from "../../core/units";
import {
  azimuth,
  defineFunction,
  emptyIsZero,
  latitude,
  nonNegative,
  number,
  optional,
  positive,
  returns,
  zeroRefused,
} from "../boundary";
import { date } from "../sun/date-param";

export const SECTION_SOURCE = "Geometry of the section through the window";
export const ROGUE_RIVER = "Borst Engineering's house at Rogue River, Oregon";

export const profile = number("Profile angle: the sun's altitude as the section shows it", Q.angle, {
  min: 0,
  below: 90,
});
export const solarHour = number("Solar time, in hours; 12 is solar noon", Q.hours, { min: 0, max: 24 });
export const wallAzimuth = optional(azimuth("Direction that the window faces"), undefined, "the equator");

const windowHeight = positive("Height of the glass, in any unit of length");
const DIMENSIONS = [{ label: "Depth" }, { label: "Gap above the glass" }];

export const OVERHANG_DESIGN = defineFunction({
  name: "OVERHANG.DESIGN",
  summary:
    "The overhang that fully shades a window from one sun angle up, and leaves it in full sun from another down.",
  notes:
    "The angles are noon altitudes for a window that faces the equator, and profile angles for any other. The depth " +
    "is measured from the glass, and the overhang must run well past both sides of the window.",
  params: {
    windowHeight,
    shadeAltitude: number("Lowest sun at which the glass is wholly shaded", Q.angle, { above: 0, below: 90 }),
    sunAltitude: number("Highest sun at which the glass is wholly sunlit", Q.angle, { min: 0, below: 90 }),
  },
  result: returns.row(
    "Depth, and the gap from the top of the glass up to the overhang, in the height's unit",
    DIMENSIONS,
  ),
  source: SECTION_SOURCE,
  examples: [
    {
      args: [6, 61.02, 24.01],
      result: [[4.411, 1.965]],
      tolerance: 0.0005,
      basis: `6 / (tan 61.02° − tan 24.01°), and that times tan 24.01°. ${ROGUE_RIVER} prints 4.41 and 1.96`,
    },
  ],
  run({ windowHeight, shadeAltitude, sunAltitude }) {
    const { depth, gap } = designOverhang(windowHeight, shadeAltitude, sunAltitude);
    return [depth, gap];
  },
});

export const OVERHANG_DATES = defineFunction({
  name: "OVERHANG.DATES",
  summary: "The overhang that fully shades a window on one date and leaves it in full sun on another.",
  notes:
    "Each date has a twin on the other side of the solstice: full shade on 12 May also means full shade until " +
    "about 31 July. For a window turned well away from the equator, choose the hour when the sun faces it.",
  params: {
    windowHeight,
    latitude: latitude(),
    shadeDate: { ...date, description: "A date on which the glass is just wholly shaded" },
    sunDate: { ...date, description: "A date on which the glass is just wholly sunlit" },
    azimuth: wallAzimuth,
    solarHour: optional(zeroRefused(solarHour), 12),
  },
  result: returns.row("Depth and gap, in the height's unit, and the two profile angles", [
    ...DIMENSIONS,
    { label: "Shade angle", quantity: Q.angle },
    { label: "Sun angle", quantity: Q.angle },
  ]),
  source: SECTION_SOURCE,
  examples: [
    {
      args: [6, 42.6, "Aug 15", "Dec 15"],
      result: [[4.376, 1.954, 61.18, 24.06]],
      tolerance: 0.006,
      basis: "Borst Engineering's noon altitudes, and 6 / (tan 61.18° − tan 24.06°)",
    },
  ],
  run({ windowHeight, latitude, shadeDate, sunDate, azimuth = equatorAzimuth(latitude), solarHour }) {
    const [shade, sun] = Object.entries({ shadeDate, sunDate }).map(([name, day]) => {
      const angle = profileInView({ latitude, azimuth }, sunOn(latitude, day, solarHour));
      if (angle !== undefined) return angle;
      throw new InputError(`On ${name} the sun is down or behind the wall at that hour. Choose another date or hour.`);
    });
    if (shade <= sun) {
      throw new InputError(
        `The sun stands at ${shade.toFixed(1)}° on shadeDate and ${sun.toFixed(1)}° on sunDate. shadeDate must have the higher sun.`,
      );
    }
    const { depth, gap } = designOverhang(windowHeight, shade, sun);
    return [depth, gap, shade, sun];
  },
});

export const OVERHANG_SUNLIT = defineFunction({
  name: "OVERHANG.SUNLIT",
  summary: "Share of a window that the sun reaches below an overhang, at a profile angle.",
  params: {
    windowHeight,
    depth: emptyIsZero(nonNegative("Depth of the overhang, from the glass")),
    gap: emptyIsZero(nonNegative("From the top of the glass up to the overhang")),
    profile,
  },
  result: returns.scalar("Sunlit share", Q.fraction),
  source: SECTION_SOURCE,
  examples: [{ args: [6, 4, 1.5, 44.58], result: 0.59, tolerance: 0.005, basis: `${ROGUE_RIVER}, in March` }],
  run: ({ windowHeight, depth, gap, profile }) => shareBelowOverhang(windowHeight, depth, gap, profile),
});
