import { Remarks } from "../../core/building";
import type { Store } from "../../core/methods/thermal-mass/building-mass";
import { massCase } from "../../core/methods/thermal-mass/from-building";
import { sum } from "../../core/numerics";
import { ip, Q } from "../../core/units";
import { fitted, groupName, MOST_UNMERGED } from "../common/merged-rows";
import { asColumns, leftEmpty, type Filler } from "../filler";

/** Of a masonry floor in still air. */
const SLAB_SURFACE = { emittance: 0.9, convection: ip(1.5, Q.uValue) };

const madeOf = ({
  coupling,
  thickness,
  conductivity,
  density,
  specificHeat,
  covering,
}: Store): Record<string, string | number | undefined> => ({
  coupling,
  thickness,
  conductivity,
  density,
  specificHeat,
  covering: covering || undefined,
});

export const MASS_FILLER: Filler = {
  fill(building) {
    const remarks = new Remarks(building);
    const { stores, design, glassArea, sunShare, sunlit, roomTemp } = massCase(building, remarks);
    const rows = fitted(stores, MOST_UNMERGED, madeOf).map((group) => ({
      surface: groupName(group),
      area: sum(group.map(({ area }) => area)),
      ...madeOf(group[0]),
    }));
    const values = {
      ...asColumns(rows),
      design: design.name,
      ap: glassArea,
      sunShare,
      slabArea: sunlit.area,
      slabThickness: sunlit.thickness,
      slabDensity: sunlit.density,
      slabSpecificHeat: sunlit.specificHeat,
      roomTemp,
    };
    const convection = remarks.show(SLAB_SURFACE.convection, Q.uValue);
    remarks.assume(
      `That slab has the absorptance of ${design.name}, an emittance of ${SLAB_SURFACE.emittance} and convection of ${convection}, and loses nothing beneath.`,
    );
    const { assumed, ignored } = remarks.adapted(values, "the thermal mass calculation");
    const own = {
      ...SLAB_SURFACE,
      absorptance: design.construction.absorptance,
      ...leftEmpty("month", "ownSun", "dayGain", "sunHours", "backR"),
    };
    return { values, own, counts: { surfaces: rows.length }, spare: { surfaces: 3 }, assumed, ignored };
  },
};
