import { Q, type UnitSystem } from "../../core/units";
import { AIR_TEMPERATURE, check, column, entries, extra, note, POSITIVE, rowsComplete } from "../common/items";
import { step, summed, type Naming } from "../common/items";
import { airFactorStep, climateValue, NEAR_TEMPERATURE, siteName, weatherLines } from "../common/site";
import type { SiteFigure } from "../common/site";
import type { Counts, Formula, Sheet, StepColumn } from "../description";

const SITE = "DAILYMEAN.site";

const WINTER: readonly SiteFigure[] = [
  {
    naming: ["winter", "Winter temperature", "tw", Q.temperature],
    lookUp: climateValue("heating 99%", `{${SITE}}`),
    words: "The 99% heating design temperature",
    example: -10,
    near: NEAR_TEMPERATURE,
    neededWhen: 'COUNTIF({beyond:all},"outdoors")>0',
    bounds: AIR_TEMPERATURE,
  },
  {
    naming: ["ground", "Ground temperature", "tgr", Q.temperature],
    lookUp: `HEATING.GROUNDTEMP({${SITE}},{units})`,
    words: "The year's mean, less half the span of the monthly means",
    example: 4,
    near: NEAR_TEMPERATURE,
    neededWhen: 'COUNTIF({beyond:all},"ground")>0',
    bounds: AIR_TEMPERATURE,
  },
];

export function unheatedSheet(units: UnitSystem, counts: Counts): Sheet {
  const isUsed = "N({sideArea})+N({airflow})>0";
  const worked = (naming: Naming, formula: Formula, words: string): StepColumn =>
    column(naming, `IF(${isUsed},${formula},"")`, words);
  return {
    id: "ROOMTEMP",
    name: "Unheated Room",
    title: "Temperature of an Unheated Room",
    purpose: "Where a garage, attic, porch or crawlspace settles, between the house and outdoors.",
    site: siteName(`{${SITE}}`),
    exampleUnits: "SI",
    blocks: [
      {
        kind: "section",
        title: "Conditions",
        lines: [
          extra(
            ["gain", "Heat given off in the room", "q", Q.power],
            150,
            undefined,
            "From a freezer, ducts or the sun",
          ),
          ...weatherLines(WINTER, { units, exampleUnits: "SI" }, SITE),
          airFactorStep(units, undefined, "{DAILYMEAN.elevation}"),
          note("The site and its elevation z are those of the daily-mean sheet."),
        ],
      },
      {
        kind: "table",
        id: "sides",
        title: "Surfaces and air streams",
        rows: counts.sides,
        columns: [
          entries(
            ["side", "Surface or stream"],
            ["Wall to the house", "Outside walls", "Garage door", "Roof", "Floor", "Leakage"],
          ),
          entries(["sideArea", "Area", "A", Q.area], [16, 32, 10, 40, 40]),
          entries(["sideU", "U-value", "U", Q.uValue], [0.35, 0.6, 1.8, 0.45, 0.4], { bounds: POSITIVE }),
          entries(["airflow", "Airflow", "Qa", Q.airflow], [null, null, null, null, null, 25]),
          entries(["beyond", "Beyond it"], [null, "outdoors", "outdoors", "outdoors", "ground", "outdoors"], {
            choices: ["outdoors", "ground"],
            belongsTo: "farTemp",
          }),
          entries(["farTemp", "Far-side temperature", "tx", Q.temperature], [20], { bounds: { min: -70, max: 100 } }),
          worked(
            ["beyondTemp", "Far-side temperature used", "ty", Q.temperature],
            // The word goes first, since AUDIT cannot tell an empty temperature from 0.
            'IF({beyond}="ground",{ground},IF({beyond}="outdoors",{winter},IF({farTemp}="","",{farTemp})))',
            "tw or tgr, by what lies beyond, or else tx",
          ),
          summed(
            worked(
              ["k", "Conductance", "K", Q.conductance],
              "{sideArea}*{sideU}+{airFactor}*{airflow}",
              "U × A + Cs × Qa",
            ),
            "allK",
            "All conductance",
          ),
          summed(
            worked(["inflow", "Heat into the room", "qx", Q.power], "{k}*({beyondTemp}-{roomTemp})", "K × (ty − tb)"),
            "allInflow",
            "Net inflow, which cancels q",
          ),
        ],
        footer: [
          rowsComplete("sideArea", ["sideU"], "A surface has an area but no U-value."),
          check(
            'SUMPRODUCT(({sideArea:all}="")*(({sideU:all}<>"")+({airflow:all}="")*(({beyond:all}<>"")+({farTemp:all}<>""))))>0',
            "A surface has no area, so it is left out.",
            "Every filled row is counted.",
          ),
          check(
            'SUMPRODUCT(({k:all}<>"")*({beyond:all}="")*({farTemp:all}=""))>0',
            "A row has no far side. Say what lies beyond it, or type its temperature.",
            "Every row has a far side.",
          ),
          check(
            'SUMPRODUCT(({beyond:all}<>"")*({farTemp:all}<>""))>0',
            "A row says what lies beyond it and has a temperature too, which is not used. Keep one.",
            "No row has two far sides.",
          ),
        ],
      },
      {
        kind: "section",
        title: "Result",
        lines: [
          step(
            ["roomTemp", "Room temperature", "tb", Q.temperature],
            'IF({allK}>0,(SUMPRODUCT({k:all},{beyondTemp:all})+{gain})/{allK},"")',
            "(Σ K ty + q) / ΣK",
            {
              emphasis: true,
              slips: [
                {
                  cause: "The temperatures were averaged without weights",
                  formula: "AVERAGE({beyondTemp:all})+{gain}/{allK}",
                },
                { cause: "The room's own gain was left out", formula: "SUMPRODUCT({k:all},{beyondTemp:all})/{allK}" },
              ],
            },
          ),
        ],
      },
    ],
    result: "roomTemp",
    sources: ["ASHRAE Handbook of Fundamentals, ch. 17, adjacent buffer spaces."],
  };
}
