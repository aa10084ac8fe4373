import { TYPICAL_SOIL_CONDUCTIVITY } from "../../core/physics/ground/heat-loss";
import { ip, Q, type UnitSystem } from "../../core/units";
import { SOIL_BOUNDS } from "../../functions/ground/ground";
import {
  check,
  entries,
  extra,
  input,
  NOT_NEGATIVE,
  note,
  POSITIVE,
  rowsComplete,
  rowsCounted,
  rowsWith,
  step,
  summed,
} from "../common/items";
import { isNear } from "../common/origin";
import type { Counts, Formula, Section, Table } from "../description";
import { figure } from "../figures";

const BARE_CONCRETE = { unstated: ip(1.47, Q.resistance) };

const FRAMING_R = [11.5, 34, null, null, 8.5];

/** A stud can beat an empty cavity, so only the example's own figure is doubted. */
function framingIsLeftOver(units: UnitSystem, counts: Counts): Formula {
  const rows = FRAMING_R.slice(0, counts.surfaces).flatMap((example, index) => {
    if (example === null) return [];
    const [r, framingR] = [`N({r:${index + 1}})`, `N({framingR:${index + 1}})`];
    const isExample = isNear(`{framingR:${index + 1}}`, figure(ip(example, Q.resistance), Q.resistance, units));
    return [`AND(${isExample},${r}>0,${framingR}>${r})`];
  });
  return `OR(${rows.join(",")})`;
}

export function surfaceTable(units: UnitSystem, counts: Counts): Table {
  const worked = rowsWith("area");
  return {
    kind: "table",
    id: "surfaces",
    title: "Walls, roof, raised floors, windows and doors",
    rows: counts.surfaces,
    columns: [
      entries(["surface", "Surface"], ["Walls", "Ceiling", "Windows", "Doors", "Wall to the garage"]),
      entries(["faces", "Faces"], ["outdoors", "outdoors", "outdoors", "outdoors", "buffer"], {
        choices: ["outdoors", "buffer"],
      }),
      entries(["area", "Net area", "A", Q.area], [860, 1500, 90, 40, 190]),
      entries(["r", "R-value", "R", Q.resistance], [24, 49, 3.3, 5, 21], { bounds: POSITIVE }),
      entries(["framing", "Framing share", "f", Q.fraction], [0.23, 0.07, null, null, 0.23]),
      entries(["framingR", "R through framing", "Rf", Q.resistance], FRAMING_R, { bounds: POSITIVE }),
      worked(
        ["u", "U-value", "U", Q.uValue],
        "IF(N({framing})>0,(1-{framing})/{r}+{framing}/{framingR},1/{r})",
        "(1 − f) / R + f / Rf. Both R-values run from air to air.",
        {
          slips: [
            { cause: "The framing was left out", formula: "1/{r}" },
            {
              cause: "R-values were averaged in place of U-values",
              formula: "1/((1-{framing})*{r}+{framing}*{framingR})",
            },
          ],
        },
      ),
      summed(
        worked(["surfaceUa", "Conductance", "UA", Q.conductance], "{u}*{area}", "U × A", {
          slips: [{ cause: "R used in place of U", formula: "{area}/{u}" }],
        }),
        "surfacesUa",
        "All surfaces",
      ),
    ],
    footer: [
      rowsComplete("area", ["r"], "A surface has an area but no R-value."),
      rowsCounted("area", ["faces", "r", "framing", "framingR"], "A surface has no area, so it is left out."),
      check(
        'SUMPRODUCT(({framing:all}="")*({framingR:all}<>"")+({framing:all}<>"")*({framing:all}<>0)*({framingR:all}=""))>0',
        "Framing needs both its share and the R-value through it.",
        "Any framing has both its figures.",
      ),
      check(
        framingIsLeftOver(units, counts),
        "A surface's R through framing is still the example's, and is above its R-value. Type your own, or empty both framing cells.",
        "No stray figure is left in the framing columns.",
      ),
    ],
  };
}

export function solarTable(units: UnitSystem, counts: Counts): Table {
  const worked = rowsWith("ap");
  return {
    kind: "table",
    id: "solarSystems",
    title: "Solar glazing and solar walls",
    rows: counts.systems,
    columns: [
      entries(["design", "Reference design"], ["DG-B1"]),
      entries(["ap", "Projected area", "Ap", Q.area], [150]),
      entries(["ownUc", "Uc of a changed design", "Uc,own", Q.uValue], [], { bounds: POSITIVE }),
      worked(
        ["uc", "Its U-value", "Uc", Q.uValue],
        `DESIGN.PROPERTY({design},"Uc","${units}")`,
        "The design's, as a mean over the day where it has night insulation",
        { overridable: true, reading: { relative: 0.1 } },
      ),
      summed(
        worked(
          ["systemUa", "Solar conductance", "UAs", Q.conductance],
          'IF({ownUc}="",{uc},{ownUc})*{ap}',
          "Ap × Uc,own, or else Ap × Uc",
        ),
        "solarUa",
        "All solar systems",
      ),
    ],
    footer: [rowsCounted("ap", ["design", "ownUc"], "A solar system has no area, so it is left out.")],
  };
}

export function bridgeTable(counts: Counts): Table {
  return {
    kind: "table",
    id: "bridges",
    title: "Thermal bridges",
    rows: counts.bridges,
    columns: [
      entries(["bridge", "Junction"], ["Window and door frames", "Rim joist"]),
      entries(["length", "Length", "Lb", Q.length], [230, 120]),
      entries(["psi", "Loss per length", "ψ", Q.linearConductance], [0.03, 0.06]),
      summed(
        rowsWith("length")(["bridgeUa", "Bridge conductance", "ψL", Q.conductance], "{psi}*{length}", "ψ × Lb"),
        "bridgesUa",
        "All bridges",
      ),
    ],
    footer: [
      rowsComplete("length", ["psi"], "A thermal bridge has a length but no ψ."),
      rowsCounted("length", ["psi"], "A thermal bridge has no length, so it is left out."),
    ],
  };
}

export function slabSection(units: UnitSystem): Section {
  const usual =
    units === "IP" ? "0.5 with edge insulation, 0.7 to 1.2 without" : "0.85 with edge insulation, 1.2 to 2.1 without";
  return {
    kind: "section",
    title: "Slab on grade",
    lines: [
      extra(["slabPerimeter", "Exposed slab edge", "P", Q.length], 60, NOT_NEGATIVE),
      extra(["slabF", "Loss per length of edge", "Fp", Q.linearConductance], 0.5, POSITIVE, `About ${usual}`),
      step(["slabUa", "Slab conductance", "UAslab", Q.conductance], "{slabF}*{slabPerimeter}", "Fp × P"),
      check(
        'IF({slabF}="",N({slabPerimeter})>0,{slabPerimeter}="")',
        "A slab needs both its edge and its Fp.",
        "The slab is complete.",
      ),
    ],
  };
}

/** The mean U of the basement wall from depth `top` to `bottom`. */
function bandU(top: Formula, bottom: Formula, resistance: Formula): Formula {
  const path = `2*{soil}*(${resistance})/PI()`;
  return `IF(${bottom}>${top},2*{soil}/(PI()*(${bottom}-${top}))*LN((${bottom}+${path})/(${top}+${path})),0)`;
}

const HAS_WALLS = "N({basementPerimeter})>0";
const HAS_FLOOR = "N({basementArea})>0";

export function basementSection(): Section {
  const none = { notApplicable: "N({basementPerimeter})=0" };
  const [insulated, depth] = ["N({insulatedDepth})", "N({basementDepth})"];
  const floorPath = "{basementDepth}/2+{soil}*{basementFloorR}/PI()";
  const table = { ...none, reading: { relative: 0.05 } };
  return {
    kind: "section",
    title: "Heated basement",
    lines: [
      note(
        "Enter any basement wall above grade among the surfaces. The R-values here include the inside film, and leave out the soil.",
      ),
      extra(
        ["basementPerimeter", "Basement perimeter", "Pb", Q.length],
        120,
        NOT_NEGATIVE,
        "For no basement, empty this and the floor area",
      ),
      extra(["basementDepth", "Depth of its floor below grade", "z2", Q.length], 7, POSITIVE),
      input(["basementWallR", "R-value of the bare wall", "Rw", Q.resistance], 1.47, POSITIVE, {
        ...BARE_CONCRETE,
        neededIf: HAS_WALLS,
      }),
      extra(["basementInsulation", "R-value of the wall insulation", "Ri", Q.resistance], 15, NOT_NEGATIVE),
      extra(["insulatedDepth", "Depth that it reaches", "z1", Q.length], 7, NOT_NEGATIVE),
      extra(["basementArea", "Basement floor area", "Abf", Q.area], 896, NOT_NEGATIVE),
      extra(["basementWidth", "Its shortest width", "w", Q.length], 28, POSITIVE),
      input(["basementFloorR", "R-value of the floor", "Rbf", Q.resistance], 1.47, POSITIVE, {
        ...BARE_CONCRETE,
        neededIf: HAS_FLOOR,
      }),
      input(["soil", "Soil conductivity", "k", Q.linearConductance], 0.8, SOIL_BOUNDS, {
        unstated: TYPICAL_SOIL_CONDUCTIVITY,
        neededIf: `OR(${HAS_WALLS},${HAS_FLOOR})`,
      }),
      extra(
        ["otherGroundUa", "Any other walls and floors below grade", "UAgx", Q.conductance],
        null,
        NOT_NEGATIVE,
        "Their areas times BASEMENT.WALLU or BASEMENT.FLOORU",
      ),
      step(
        ["upperU", "U of the insulated wall", "U1", Q.uValue],
        bandU("0", insulated, "{basementWallR}+{basementInsulation}"),
        "2k / (π z1) × ln(1 + π z1 / (2k (Rw + Ri)))",
        { ...table, slips: [{ cause: "The soil was left out", formula: "1/({basementWallR}+{basementInsulation})" }] },
      ),
      step(
        ["lowerU", "U of the bare wall below it", "U2", Q.uValue],
        bandU(insulated, depth, "{basementWallR}"),
        "2k / (π (z2 − z1)) × ln((z2 + 2k Rw/π) / (z1 + 2k Rw/π))",
        {
          ...table,
          slips: [{ cause: "The band was taken to start at grade", formula: bandU("0", depth, "{basementWallR}") }],
        },
      ),
      step(
        ["basementFloorU", "U of the floor", "Ubf", Q.uValue],
        `IF(N({basementWidth})>0,2*{soil}/(PI()*{basementWidth})*LN(({basementWidth}/2+${floorPath})/(${floorPath})),0)`,
        "2k / (π w) × ln((w/2 + z2/2 + k Rbf/π) / (z2/2 + k Rbf/π))",
        table,
      ),
      step(
        ["groundUa", "Basement conductance", "UAg", Q.conductance],
        "{basementPerimeter}*({upperU}*{insulatedDepth}+{lowerU}*({basementDepth}-{insulatedDepth}))+{basementFloorU}*{basementArea}+{otherGroundUa}",
        "Pb × (U1 z1 + U2 (z2 − z1)) + Ubf × Abf + UAgx",
        { notApplicable: "{groundUa}=0" },
      ),
      check(
        `OR(${insulated}>${depth},AND({basementPerimeter}>0,${depth}=0),AND({basementArea}>0,{basementWidth}=""))`,
        "A basement needs a depth that is at least its insulation's, and its floor needs a width.",
        "The basement's dimensions agree.",
      ),
      check(
        "AND(N({basementPerimeter})=0,N({basementArea})>0)",
        "The basement has no perimeter, but its floor is still counted. Empty the floor area for no basement.",
        "",
      ),
      check(
        `AND(N({basementPerimeter})>0,(N({basementInsulation})>0)<>(${insulated}>0))`,
        "The wall insulation counts only with both its R-value and the depth that it reaches.",
        "",
      ),
    ],
  };
}
