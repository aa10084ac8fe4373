import { Q } from "../../core/units";
import { cos, sin } from "../conduction/sun-steps";
import type { Formula, StepColumn } from "../description";
import { cellOf, elementColumn, type Element } from "./elements";
import { irradiance } from "./envelope-steps";

/** A sheet with no cells for their slope has upright windows. */
export function windowTilt(window: Element, hasDetails: boolean): Formula {
  return hasDetails ? cellOf(window, "Tilt") : "90";
}

const offNormal = (window: Element): Formula => `{azimuth}-${cellOf(window, "Facing")}`;

export function cosineOfIncidence(window: Element, hasDetails: boolean): { words: string; formula: Formula } {
  const upright = `${cos("{altitude}")}*${cos(offNormal(window))}`;
  if (!hasDetails) return { words: "cos β × cos(φ − ψ)", formula: upright };
  const tilt = cellOf(window, "Tilt");
  return {
    words: "cos β × cos(φ − ψ) × sin Σ + sin β × cos Σ",
    formula: `${upright}*${sin(tilt)}+${sin("{altitude}")}*${cos(tilt)}`,
  };
}

/** The share of one side of the glass that is clear of a projection's shadow. */
function sharePast(window: Element, [depthId, gapId, sideId]: readonly string[], tangent: Formula): Formula {
  const depth = cellOf(window, depthId);
  const shadow = `(${depth}*${tangent}-N(${cellOf(window, gapId)}))/${cellOf(window, sideId)}`;
  return `IF(N(${depth})>0,MAX(0,MIN(1,1-${shadow})),1)`;
}

function profileColumn(window: Element, hasDetails: boolean): StepColumn {
  const upright = `DEGREES(ATAN2(${cos(offNormal(window))},TAN(RADIANS({altitude}))))`;
  const incidence = `DEGREES(ACOS(MIN(1,${cosineOfIncidence(window, true).formula})))`;
  const angle = hasDetails ? `IF(${cellOf(window, "Tilt")}=90,${upright},${incidence})` : upright;
  return elementColumn(window, "Profile", "Profile angle", "Ω", Q.angle, {
    words: `atan(tan β / cos(φ − ψ)), while there is beam${hasDetails ? ". For sloped glass, the angle of incidence" : ""}`,
    formula: `IF({${window.id}Beam}>0,${angle},0)`,
  });
}

function skylineColumn(window: Element): StepColumn {
  const horizon = cellOf(window, "Horizon");
  return elementColumn(window, "Skyline", "Skyline", "βs", Q.angle, {
    words: "The horizon's altitude below the sun",
    spill: `SHADING.HORIZON(IF(${horizon}="","S 0",${horizon}),{azimuth:all})`,
    reading: { absolute: 0.6 },
  });
}

function sunlitColumn(window: Element, hasDetails: boolean): StepColumn {
  const { id } = window;
  const pastFins = sharePast(window, ["Fins", "FinGap", "Width"], `ABS(TAN(RADIANS(${offNormal(window)})))`);
  const pastOthers = hasDetails ? `*${pastFins}*IF({altitude}>{${id}Skyline},1,0)` : "";
  const sunlit = (angle: Formula): Formula =>
    `IF({${id}Beam}<=0,0,${sharePast(window, ["Overhang", "Gap", "Height"], `TAN(RADIANS(${angle}))`)}${pastOthers})`;
  const others = ", times the like share of the width past a fin, with tan |φ − ψ|. None while β is below βs";
  return elementColumn(window, "Sunlit", "Sunlit share", "Fs", Q.fraction, {
    decimals: 2,
    words: `1 − (P × tan Ω − G) / H, kept from 0 to 1${hasDetails ? others : ""}`,
    formula: sunlit(`{${id}Profile}`),
    slips: [{ cause: "The sun's altitude was used in place of the profile angle", formula: sunlit("{altitude}") }],
  });
}

/** The sun on a window, and the share of the glass that its beam reaches. */
export function windowSunColumns(window: Element, place: Formula, hasDetails: boolean): StepColumn[] {
  const tilt = windowTilt(window, hasDetails);
  const facing = cellOf(window, "Facing");
  return [
    elementColumn(window, "Beam", "Beam", "Et,b", Q.irradiance, {
      words: "On the glass, under a clear sky",
      ...irradiance(place, tilt, facing, "beam"),
    }),
    elementColumn(window, "Diffuse", "Diffuse", "Et,d", Q.irradiance, {
      words: "From the sky and the ground",
      ...irradiance(place, tilt, facing, "diffuse"),
    }),
    profileColumn(window, hasDetails),
    ...(hasDetails ? [skylineColumn(window)] : []),
    sunlitColumn(window, hasDetails),
  ];
}

export function windowConduction(window: Element): StepColumn {
  const u = cellOf(window, "U");
  const area = cellOf(window, "Area");
  return elementColumn(window, "Conduction", "Conduction", "qc", Q.power, {
    words: "U × A × (to − ti)",
    formula: `${u}*${area}*({outdoor}-{roomTemp})`,
    slips: [{ cause: "R was used in place of U", formula: `${area}/${u}*({outdoor}-{roomTemp})` }],
  });
}
