import { InputError } from "../errors";
import {
  airState,
  dryAirFlow,
  isSupersaturated,
  moistSpecificHeat,
  SEA_LEVEL_PRESSURE,
  vapourEnthalpy,
} from "../physics/air";
import { untraced } from "../trace";
import type { Watts } from "../units";
import { MOST_FIT_ROWS } from "./curve-fit";
import type { Conditions } from "./heat-pump";

export interface CatalogueRow extends Conditions {
  readonly capacity: Watts;
  readonly power: Watts;
  readonly sensible?: Watts;
}

/** A line of a maker's correction table: other entering air or airflow, and what it multiplies the outputs by. */
export interface Correction extends Pick<Conditions, "indoorDryBulb" | "indoorWetBulb"> {
  readonly airflowRatio?: number;
  readonly capacity: number;
  readonly power: number;
  readonly sensible?: number;
}

/** Every row under every correction. */
export function corrected(rows: readonly CatalogueRow[], corrections: readonly Correction[]): CatalogueRow[] {
  const count = rows.length * corrections.length;
  if (count > MOST_FIT_ROWS) throw new InputError(`The corrections make ${count} rows. The limit is ${MOST_FIT_ROWS}.`);
  if (rows[0].airflow === undefined && corrections.some(({ airflowRatio }) => airflowRatio !== undefined)) {
    throw new InputError("An airflow correction needs an Airflow column in the catalogue. Add one.");
  }
  if (rows[0].sensible !== undefined && corrections.some(({ sensible }) => sensible === undefined)) {
    throw new InputError("The catalogue has a Sensible column, so each correction needs one too.");
  }
  return rows.flatMap((row) =>
    corrections.map((by) => ({
      ...row,
      indoorDryBulb: by.indoorDryBulb ?? row.indoorDryBulb,
      indoorWetBulb: by.indoorWetBulb ?? row.indoorWetBulb,
      airflow: row.airflow && row.airflow * (by.airflowRatio ?? 1),
      capacity: row.capacity * by.capacity,
      power: row.power * by.power,
      sensible: row.sensible && row.sensible * (by.sensible ?? 1),
    })),
  );
}

/** Catalogues fill their corners by extrapolation. Tang drops the rows with no latent cooling or impossible leaving air. */
export function isWetCoilRow(row: CatalogueRow): boolean {
  const { sensible, capacity, airflow, indoorDryBulb: dryBulb, indoorWetBulb: wetBulb } = row;
  if (sensible === undefined) return true;
  if (sensible >= capacity) return false;
  if (airflow === undefined || dryBulb === undefined || wetBulb === undefined) return true;
  return untraced(() => {
    const entering = airState({ dryBulb, wetBulb }, SEA_LEVEL_PRESSURE);
    const mass = dryAirFlow(airflow, entering);
    const ratio = entering.humidityRatio - (capacity - sensible) / (mass * vapourEnthalpy(dryBulb));
    const leaving = dryBulb - sensible / (mass * moistSpecificHeat(ratio));
    return ratio > 0 && leaving > -50 && !isSupersaturated(leaving, ratio, SEA_LEVEL_PRESSURE);
  });
}
