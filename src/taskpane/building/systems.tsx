import { Button, Caption1, Divider, Dropdown, Field, Option, Select } from "@fluentui/react-components";
import { AddRegular, DeleteRegular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { describeSystem } from "../../core/solar-systems/describe";
import { referenceDesigns } from "../../core/solar-systems/reference-designs";
import { Q } from "../../core/units";
import { MOST_SYSTEMS, type SolarSystem } from "../../worksheets/building/building";
import { Aside, Pairs, Row, Stack } from "../kit/layout";
import { NumberField } from "../kit/number-field";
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

function SystemEditor({
  system,
  onChange,
}: {
  system: SolarSystem;
  onChange: (system: SolarSystem) => void;
}): ReactElement {
  const { units } = usePane();
  const design = referenceDesigns().find(({ name }) => name === system.design) ?? referenceDesigns()[0];
  const kind = FAMILIES.find(({ family }) => family === design.construction.family) ?? FAMILIES[0];
  const kin = referenceDesigns().filter(({ construction }) => construction.family === kind.family);
  return (
    <Stack>
      <Pairs>
        <Field label="Kind" size="small">
          <Select value={kind.usual} onChange={(_, { value }) => onChange({ ...system, design: value })}>
            {FAMILIES.map(({ name, usual }) => (
              <option key={usual} value={usual}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
        <NumberField
          label="Glazing area"
          quantity={Q.area}
          bounds={{ above: 0 }}
          value={system.area}
          onChange={(area) => onChange({ ...system, area })}
        />
      </Pairs>
      <Aside>{kind.words} The area is the net glass, projected on a vertical plane.</Aside>
      <Field label="Reference design" size="small" hint={describeSystem(design.construction, units)}>
        <Dropdown
          inlinePopup
          style={{ minWidth: 0 }}
          value={system.design}
          selectedOptions={[system.design]}
          onOptionSelect={(_, { optionValue = system.design }) => onChange({ ...system, design: optionValue })}
        >
          {kin.map(({ name, construction }) => (
            <Option key={name} value={name} text={name}>
              <span>
                <b>{name}</b> <Caption1>{describeSystem(construction, units)}</Caption1>
              </span>
            </Option>
          ))}
        </Dropdown>
      </Field>
      <DesignDrawing construction={design.construction} />
    </Stack>
  );
}

export function Systems(): ReactElement {
  const { project, updateBuilding } = usePane();
  const { systems } = project.building;
  const added = { design: FAMILIES[systems.length % FAMILIES.length].usual, area: (systems[0].area ?? 0) / 2 || null };
  return (
    <Stack>
      {systems.map((system, index) => (
        <div key={index} role="group" aria-label={`System ${index + 1}`}>
          <Stack>
            {systems.length > 1 && <Divider>System {index + 1}</Divider>}
            <SystemEditor
              system={system}
              onChange={(changed) => updateBuilding({ systems: systems.with(index, changed) })}
            />
            {systems.length > 1 && (
              <Row>
                <Button
                  size="small"
                  icon={<DeleteRegular />}
                  onClick={() => updateBuilding({ systems: systems.toSpliced(index, 1) })}
                >
                  Remove system {index + 1}
                </Button>
              </Row>
            )}
          </Stack>
        </div>
      ))}
      {systems.length < MOST_SYSTEMS && (
        <Row>
          <Button size="small" icon={<AddRegular />} onClick={() => updateBuilding({ systems: [...systems, added] })}>
            Add a system
          </Button>
        </Row>
      )}
    </Stack>
  );
}
