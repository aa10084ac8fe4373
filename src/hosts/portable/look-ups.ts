import { oncePerOwner } from "../../core/cache";
import { CellError } from "../../functions/boundary";
import { asMatrix, isError, isMatrix, type Matrix, type Value } from "../../worksheets/engine/values";
import { cellFunctions } from "../cell-functions";
import type { Context } from "./interpret";

function resultOf(name: string, args: readonly (Value | undefined)[]): Value {
  // Anything that was given goes as a range, so that a blank cell is not taken for a skipped argument.
  const ranges = args.map((arg) => (arg === undefined ? null : asMatrix(arg)));
  const inherited = ranges.flatMap((range) => range?.find((row) => row.some(isError)) ?? []).find(isError);
  try {
    return inherited ?? cellFunctions.call(name, ...ranges);
  } catch (error) {
    if (error instanceof CellError) return { error: error.code, message: error.message };
    throw error;
  }
}

/** Calls Sunsheet's functions, each question once. A range is spelled out once too, and is then known by a number. */
export function rememberedLookUps(): Context["call"] {
  const results = new Map<string, Value>();
  const numbers = new Map<string, number>();
  const numberOf = oncePerOwner((range: Matrix) => {
    const text = JSON.stringify(range);
    return numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
  });
  return (name, args) => {
    const key =
      name + JSON.stringify(args.map((arg) => (arg === undefined ? [] : isMatrix(arg) ? [numberOf(arg)] : arg)));
    const result = results.get(key) ?? resultOf(name, args);
    results.set(key, result);
    return result;
  };
}
