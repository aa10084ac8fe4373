import { Caption1, Dropdown, Field, Option, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { describeSystem } from "../../core/solar-systems/describe";
import { findDesign, referenceDesigns } from "../../core/solar-systems/reference-designs";
import { attempt } from "../action";
import { Aside, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { DesignDrawing } from "./design-drawing";

/** Each family with what it is, and the design to start from: double glazed, of middling mass, with no night insulation. */
const FAMILIES = [
  {
    family: "direct gain",
    name: "Direct gain",
    usual: "DG-B1",
    words: "Sun comes through windows and warms the room's own floor and walls.",
  },
  {
    family: "Trombe wall",
    name: "Trombe wall",
    usual: "TW-A3",
    words: "A dark masonry wall behind glass passes the day's heat inward by evening.",
  },
  {
    family: "water wall",
    name: "Water wall",
    usual: "WW-A3",
    words: "Containers of water behind glass store the heat and give it to the room.",
  },
  {
    family: "sunspace",
    name: "Sunspace",
    usual: "SS-A1",
    words: "A glazed room collects the heat and shares it through a common wall.",
  },
];

interface SolarSystemPickerProps {
  /** A reference design, in any spelling. */
  readonly name?: string;
  readonly onChange: (name: string | undefined) => void;
}

/** Chooses a reference design by its kind and its description, and draws it. */
export function SolarSystemPicker({ name, onChange }: SolarSystemPickerProps): ReactElement {
  const { units } = usePane();
  const design = name === undefined ? undefined : attempt(units, () => findDesign(name)).value;
  const kind = FAMILIES.find(({ family }) => family === design?.construction.family);
  const kin = referenceDesigns().filter(({ construction }) => construction.family === kind?.family);
  return (
    <Stack tight>
      <Field label="Kind" size="small">
        <Select value={kind?.usual ?? name ?? ""} onChange={(_, { value }) => onChange(value || undefined)}>
          <option value="">None: an ordinary window</option>
          {name !== undefined && !kind && <option>{name}</option>}
          {FAMILIES.map((each) => (
            <option key={each.usual} value={each.usual}>
              {each.name}
            </option>
          ))}
        </Select>
      </Field>
      {design && kind && (
        <>
          <Aside>{kind.words}</Aside>
          <Field label="Reference design" size="small" hint={describeSystem(design.construction, units)}>
            <Dropdown
              inlinePopup
              size="small"
              style={{ minWidth: 0 }}
              value={design.name}
              selectedOptions={[design.name]}
              onOptionSelect={(_, { optionValue = design.name }) => onChange(optionValue)}
            >
              {kin.map((each) => (
                <Option key={each.name} value={each.name} text={each.name}>
                  <span>
                    <b>{each.name}</b> <Caption1>{describeSystem(each.construction, units)}</Caption1>
                  </span>
                </Option>
              ))}
            </Dropdown>
          </Field>
          <DesignDrawing construction={design.construction} />
        </>
      )}
    </Stack>
  );
}
