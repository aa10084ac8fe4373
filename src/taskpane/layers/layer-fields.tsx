import { Button, makeStyles, Select, tokens } from "@fluentui/react-components";
import { ArrowDownRegular, ArrowUpRegular, DeleteRegular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { findMaterial, materials } from "../../core/physics/conduction/catalogue";
import { Q } from "../../core/units";
import { fieldLabel } from "../../functions/boundary";
import { LAYER_BOUNDS, LAYER_PROPERTIES } from "../../functions/conduction/layer-row";
import { layerOf } from "../../core/physics/conduction/layer-properties";
import { attempt } from "../action";
import { Pairs } from "../kit/layout";
import { NumberField } from "../kit/number-field";
import { draftOf, OWN_RESISTANCE, OWN_SOLID, PROPERTIES, type Draft, type Property } from "./drafts";

/** The catalogue's codes tell its parts apart. */
const GROUPS: readonly (readonly [label: string, codes: RegExp])[] = [
  ["Films and air spaces", /^F0[1-5]$/],
  ["Finishes", /^F(0[6-9]|1\d)$/],
  ["Boards and wood", /^G\d/],
  ["Insulation", /^I\d/],
  ["Masonry and concrete", /^M\d/],
  ["General materials", /^[A-Z]{3}$/],
  ["Transfer function method", /^[A-E]\d/],
];

const useStyles = makeStyles({
  layer: {
    display: "grid",
    gap: tokens.spacingVerticalXS,
    paddingBottom: tokens.spacingVerticalS,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  line: {
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr) repeat(3, auto)",
    alignItems: "center",
    gap: "2px",
  },
  select: { minWidth: 0, "& select": { minWidth: 0 } },
  figures: { paddingLeft: "18px" },
});

interface LayerFieldsProps {
  readonly draft: Draft;
  readonly index: number;
  readonly count: number;
  readonly onChange: (draft: Draft) => void;
  readonly onMove: (to: number) => void;
  readonly onRemove: () => void;
}

/** A catalogue film or air space has nothing to edit, and any other catalogue material its thickness and what it states. */
function editable(draft: Draft): readonly Property[] {
  const found = findMaterial(draft.material ?? "");
  const usual: Property[] = found ? (found.capacity ? ["thickness"] : []) : [];
  return PROPERTIES.filter((property) => usual.includes(property) || draft[property] !== undefined);
}

export function LayerFields({ draft, index, count, onChange, onMove, onRemove }: LayerFieldsProps): ReactElement {
  const styles = useStyles();
  const name = `layer ${index + 1}`;
  const layer = attempt("IP", () => layerOf(draft, name)).value;
  const chosen = findMaterial(draft.material ?? "")?.name ?? draft.material ?? OWN_SOLID;
  const properties = editable(draft);
  const button = { size: "small", appearance: "subtle" } as const;
  return (
    <div role="group" aria-label={`Layer ${index + 1}`} className={styles.layer}>
      <div className={styles.line}>
        <span aria-hidden>{index + 1}</span>
        <Select
          size="small"
          className={styles.select}
          aria-label={`Material of ${name}`}
          value={chosen}
          onChange={(_, { value }) => onChange(draftOf(value, layer, draft.key))}
        >
          {[...new Set([OWN_SOLID, OWN_RESISTANCE, ...(findMaterial(chosen) ? [] : [chosen])])].map((own) => (
            <option key={own}>{own}</option>
          ))}
          {GROUPS.map(([label, codes]) => (
            <optgroup key={label} label={label}>
              {materials().flatMap((each) =>
                codes.test(each.code) ? <option key={each.code}>{each.name}</option> : [],
              )}
            </optgroup>
          ))}
        </Select>
        <Button
          {...button}
          icon={<ArrowUpRegular />}
          aria-label={`Move ${name} outward`}
          title="Move outward"
          disabledFocusable={index === 0}
          onClick={() => onMove(index - 1)}
        />
        <Button
          {...button}
          icon={<ArrowDownRegular />}
          aria-label={`Move ${name} inward`}
          title="Move inward"
          disabledFocusable={index === count - 1}
          onClick={() => onMove(index + 1)}
        />
        <Button
          {...button}
          icon={<DeleteRegular />}
          aria-label={`Remove ${name}`}
          title="Remove"
          disabledFocusable={count === 1}
          onClick={onRemove}
        />
      </div>
      {properties.length > 0 && (
        <div className={styles.figures}>
          <Pairs>
            {properties.map((property) => (
              <NumberField
                key={property}
                label={fieldLabel(property)}
                quantity={LAYER_PROPERTIES[property].quantity ?? Q.ratio}
                bounds={LAYER_BOUNDS[property]}
                value={draft[property] ?? layer?.[property] ?? null}
                onChange={(value) => onChange({ ...draft, [property]: value ?? undefined })}
              />
            ))}
          </Pairs>
        </div>
      )}
    </div>
  );
}
