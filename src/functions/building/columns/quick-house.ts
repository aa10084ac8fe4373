import { QUICK_GROUNDS, type QuickHouse } from "../../../core/building";
import { lazy } from "../../../core/cache";
import { Q } from "../../../core/units";
import { choice } from "../../boundary";
import { columnsOf, figure, oneOf, type Column } from "./column";
import { windowColumns } from "./elements";
import { CONSTRUCTION_COLUMNS, GLAZING_COLUMNS } from "./fabric";
import { PROJECT_COLUMNS } from "./project";

type Question = Omit<Column, "key" | "label"> & { readonly label?: string };

const WHOLE_R = CONSTRUCTION_COLUMNS.rValue.bounds ?? {};
const GLASS = "Glass";
const INSULATION = "Insulation and air";

const asked = (column: Question, label: string, group?: string): Question => ({
  ...column,
  label,
  group,
  ifBlank: undefined,
});

const glass = (side: string): Question =>
  figure("Frames included", Q.area, { min: 0, max: 1e4 }, { label: `Glass facing ${side}`, group: GLASS });

/** What a quick house asks. The keys are those of `QuickHouse`, and only the solar system may be left blank. */
export const quickQuestions = lazy((): Column[] => {
  const questions: Record<Exclude<keyof QuickHouse, "units">, Question> = {
    site: PROJECT_COLUMNS.site,
    floorArea: figure("Of all storeys above ground together", Q.area, { min: 4, max: 1e4 }),
    storeys: figure("Above ground", Q.count, { min: 1, max: 10, whole: true }),
    proportions: figure("Its length from east to west, over its depth", Q.ratio, { min: 0.1, max: 10 }),
    height: figure("From floor to ceiling", Q.length, { min: 1.5, max: 10 }, { label: "Storey height" }),
    wallR: figure("Air to air, with the framing", Q.resistance, WHOLE_R, { label: "Wall R-value", group: INSULATION }),
    roofR: figure("Air to air, with the framing", Q.resistance, WHOLE_R, { label: "Roof R-value", group: INSULATION }),
    ground: oneOf(choice("What the house stands on", QUICK_GROUNDS), { group: INSULATION }),
    groundR: figure(
      "At a slab's edge, on a basement's wall, or in the floor over a crawl space",
      Q.resistance,
      { min: 0, max: 50 },
      { label: "Ground insulation", group: INSULATION },
    ),
    airChanges: asked(PROJECT_COLUMNS.airChanges, "Air changes", INSULATION),
    equatorGlass: glass("the equator"),
    eastGlass: glass("east"),
    westGlass: glass("west"),
    poleGlass: glass("the pole"),
    windowU: asked(GLAZING_COLUMNS.uValue, "Window U-value", GLASS),
    windowShgc: asked(GLAZING_COLUMNS.shgc, "Window SHGC", GLASS),
    solarSystem: { ...windowColumns().solarSystem, group: "Solar system" },
    overhang: asked(windowColumns().overhang, "Overhang", "Solar system"),
  };
  return columnsOf(questions);
});
