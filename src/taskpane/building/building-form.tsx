import type { ReactElement } from "react";
import { fieldGroups, type BuildingField } from "../../worksheets/building/building";
import { SOLAR_WINDOW } from "../../worksheets/building/house-fields";
import { Heading, Pairs, Stack } from "../kit/layout";
import { NumberField } from "../kit/number-field";
import { usePane } from "../pane-context";
import { SkylineField } from "./skyline-field";

/** Some of the building's figures. Every view that shows one edits the same building. */
export function FigureFields({ fields }: { fields: readonly BuildingField[] }): ReactElement {
  const { project, updateBuilding } = usePane();
  const { figures } = project.building;
  return (
    <Pairs>
      {fields.map((field) => (
        <NumberField
          key={field.id}
          {...field}
          value={figures[field.id]}
          onChange={(value) => updateBuilding({ figures: { ...figures, [field.id]: value } })}
        />
      ))}
    </Pairs>
  );
}

export function BuildingForm(): ReactElement {
  return (
    <Stack>
      {fieldGroups().map((group) => (
        <Stack tight key={group.title}>
          <Heading level={3}>{group.title}</Heading>
          <FigureFields fields={group.fields} />
          {group === SOLAR_WINDOW && <SkylineField />}
        </Stack>
      ))}
    </Stack>
  );
}
