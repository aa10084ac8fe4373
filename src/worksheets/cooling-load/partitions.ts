import { UNCONDITIONED_BELOW_OUTDOORS } from "../../core/methods/cooling-load/surface-gains";
import { Q, type UnitSystem } from "../../core/units";
import { layersU } from "../conduction/specified-u";
import type { StepColumn, Table } from "../description";
import { figure } from "../figures";
import { cellOf, elementColumn, inputTable, type Element, type Property } from "./elements";
import { conductanceStep, delayColumns, timeSeriesOf } from "./envelope-steps";
import { column, hourTable, inGroups, sumOf } from "./parts";
import * as property from "./properties";
import { delayedLoad } from "./radiant-steps";

// Walls, floors and ceilings with another space beyond them.

const PARTITIONS_ACROSS = 2;
const NAMING = { id: "partitions", title: "Partitions", heading: "Partition" };

const belowOutdoors = (units: UnitSystem): number =>
  figure(UNCONDITIONED_BELOW_OUTDOORS, Q.temperatureDifference, units, 5);

/** `hasRadiantShare` is false where the method's weights already hold one. */
export function partitionInputs(partitions: readonly Element[], units: UnitSystem, hasRadiantShare = true): Table[] {
  if (partitions.length === 0) return [];
  const beyond: Property = {
    id: "Beyond",
    label: "Adjacent temperature",
    symbol: "tb",
    quantity: Q.temperature,
    bounds: { min: -60, max: 80 },
    optional: true,
    hint: `Empty for an unconditioned space, which is ${belowOutdoors(units).toPrecision(2)} degrees cooler than outdoors.`,
  };
  const properties = [property.NAME, property.AREA, property.CONSTRUCTION, property.SURFACE_U];
  const table = inputTable(NAMING, partitions, [...properties, ...(hasRadiantShare ? [property.RADIANT] : []), beyond]);
  const steps = [
    column("partitionOwnU", "Construction's U", "Uc,p", Q.uValue, {
      words: "From its layers and films",
      formula: layersU("{partitionConstruction}"),
      reading: { relative: 0.015 },
    }),
    column(
      "partitionUa",
      "Conductance",
      "UA,p",
      Q.conductance,
      conductanceStep("{partitionArea}", "{partitionU}", "{partitionOwnU}"),
    ),
  ];
  return [{ ...table, columns: [...table.columns, ...steps] }];
}

function partitionColumns(partition: Element, units: UnitSystem, hasLoad: boolean): StepColumn[] {
  const beyond = cellOf(partition, "Beyond");
  const below = belowOutdoors(units);
  const load = delayedLoad(`${partition.id}Gain`, "q", cellOf(partition, "Radiant"));
  return [
    elementColumn(partition, "Input", "Heat input", "qi", Q.power, {
      words: `UA × (tb − ti), with to − ${below} where tb is empty`,
      formula: `${cellOf(partition, "Ua")}*(IF(${beyond}="",{outdoor}-${below},${beyond})-{roomTemp})`,
    }),
    ...delayColumns(partition, timeSeriesOf(partition)),
    ...(hasLoad ? [elementColumn(partition, "Load", "Load", "Q", Q.power, load)] : []),
  ];
}

/** Each partition's heat gain, and with `hasLoad` its load by the column of nonsolar factors. */
export function partitionTables(partitions: readonly Element[], units: UnitSystem, hasLoad = true): Table[] {
  return inGroups(partitions, PARTITIONS_ACROSS).map((group, index) =>
    hourTable(
      `partitionHours${index + 1}`,
      `Partitions: from the space beyond to ${hasLoad ? "load" : "heat gain"}`,
      group.flatMap((partition) => partitionColumns(partition, units, hasLoad)),
    ),
  );
}

/** The room's component, where it has partitions. */
export function partitionsLoad(partitions: readonly Element[]): StepColumn[] {
  if (partitions.length === 0) return [];
  const formula = sumOf(partitions.map(({ id }) => `{${id}Load}`));
  return [column("partitionsLoad", "Partitions", "Qpt", Q.power, { words: "Σ Q over the partitions", formula })];
}
