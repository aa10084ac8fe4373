import { describeSystem } from "../../core/solar-systems/describe";
import { type PassiveDesign } from "../../core/solar-systems/design";
import { asBuilt, describeBasis } from "../../core/solar-systems/changed-design";
import { mainTilt } from "../../core/solar-systems/design";
import { referenceDesigns } from "../../core/solar-systems/reference-designs";
import type { UnitSystem } from "../../core/units";
import { choice, defineFunction, fieldLabel, optional, returns, units } from "../boundary";
import { foundValue } from "../item-results";
import { design, designEntries, designProperties, systemFamily } from "./design-param";
import { RECALLED_NOTE } from "./params";
import { chosenSystem, designOrSystems, systemNumber, SYSTEMS_NOTE } from "./systems-param";

const SOURCE = "PSHA (Balcomb et al. 1984), appendix 5, model-recalled";

export const DESIGN_LIST = defineFunction({
  name: "DESIGN.LIST",
  summary: "The 94 passive solar reference designs, each in plain words.",
  params: { units, family: optional({ ...systemFamily, description: "Only designs of this family" }) },
  result: returns.table("A header, then a row for each design", [
    { label: "Design" },
    { label: "Family" },
    { label: "Description" },
  ]),
  source: SOURCE,
  examples: [
    {
      args: ["IP", "water wall"],
      at: [5, 1],
      result: [["WW-A4", "water wall", "Water wall: 12 in of water, double glazing"]],
      basis: "The design as Overbey's thesis describes it",
    },
  ],
  run: (v) =>
    referenceDesigns()
      .filter(({ construction }) => !v.family || construction.family === v.family)
      .map(({ name, construction }) => [name, construction.family, describeSystem(construction, v.units)]),
});

export const DESIGN_COEFFICIENTS = defineFunction({
  name: "DESIGN.COEFFICIENTS",
  summary: "A design's SLR coefficients, construction and provenance, as a range that any design argument accepts.",
  notes:
    'Paste the result as values and type over any figure, or write a shorter range of your own. A row "Design" names a reference design to start from, and other rows change it. Without one, give A, B, C, D, R and G for direct gain, or C, D, H and LCRs; the construction is then that of DG-B1, TW-A3, WW-A3 or SS-A1, by Family, and a Trombe wall if there is neither a Family nor an A.\n\nS and Uc follow the construction. Rows that make another reference design give that design. After any other change the coefficients are still those of the Design, and SSF adds the simulated effect of the change; SSF.FIT finds coefficients that need no simulation. A whole set of your own, with a new C and a new D, is taken to describe the construction as it stands.\n\nThe reference designs\' coefficients are model-recalled and not checked against print.',
  params: { design, units },
  result: returns.list("Labels and values"),
  source: SOURCE,
  examples: [
    {
      args: ["tw b3"],
      result: [
        ["Design", "TW-B3"],
        ["Family", "Trombe wall"],
        ["C", 0.998],
        ["D", 0.6191],
      ],
      basis: "The coefficient table",
    },
  ],
  run: (v) => designEntries(v.design),
});

type Property = ReturnType<typeof designProperties>[number];

function allProperties(chosen: PassiveDesign, system: UnitSystem): Property[] {
  const alwaysKnown: Readonly<Record<string, Property["value"]>> = {
    Name: chosen.name,
    Tilt: mainTilt(chosen.construction),
  };
  return [
    ...designProperties(chosen).map((each) => ({ ...each, value: alwaysKnown[each.label] ?? each.value })),
    { label: "Description", value: describeSystem(chosen.construction, system) },
    { label: "Formula", value: chosen.correlation.form },
    { label: "Basis", value: describeBasis(chosen).replace(/^c/, "C") },
  ];
}

const PROPERTY_NAMES = [...Object.keys(design.fields ?? {}).map(fieldLabel), "Description", "Formula", "Basis"];

export const DESIGN_PROPERTY = defineFunction({
  name: "DESIGN.PROPERTY",
  summary: "One fact about a design: a coefficient, Uc, its description or its provenance.",
  notes: `"Formula" is "direct gain" or "wall": which form of the correlation the design uses. "Basis" says what its SSF is worked from. Uc is computed from the construction, and averaged over the day where there is night insulation.\n\n${SYSTEMS_NOTE}\n\n${RECALLED_NOTE}`,
  params: {
    design: designOrSystems,
    property: choice("Which fact", PROPERTY_NAMES, { STDV: "Fit error" }),
    units,
    system: systemNumber,
  },
  result: foundValue("Its value in the given units, or empty text where the design has none"),
  source: SOURCE,
  examples: [
    { args: ["WW-A4", "Uc"], result: 0.31, tolerance: 0.02, basis: "PSHA's value, as quoted in Overbey's thesis" },
    { args: ["DG-C1", "Heat capacity"], result: 60, basis: "PSHA's value, as quoted in Overbey's thesis" },
  ],
  run(v) {
    const found = allProperties(asBuilt(chosenSystem(v.design, v.system)), v.units).find(
      ({ label }) => label === v.property,
    );
    return { value: found?.value ?? "", quantity: found?.quantity };
  },
});
