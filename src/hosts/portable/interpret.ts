import { lazy } from "../../core/cache";
import { InputError } from "../../core/errors";
import { BUILTINS } from "../../worksheets/engine/builtins";
import { evaluate, parseFormula, type Expression } from "../../worksheets/engine/evaluate";
import { elementwise, orError, type Scalar, type Value } from "../../worksheets/engine/values";
import { cellFunctions } from "../cell-functions";
import { typedFormula } from "../xlsx/formulas";
import { argumentRule } from "./argument-rules";
import { convert } from "./convert";
import { callExcelFunction, EXCEL_FUNCTIONS } from "./excel-functions";
import { Unworkable } from "./unworkable";

export interface Context {
  readonly reference: (text: string) => Value;
  /** The whole result of the formula in this cell. */
  readonly spill: (anchor: string) => Value;
  /** Calls a Sunsheet function. An argument that was skipped is undefined. */
  readonly call: (name: string, args: readonly (Value | undefined)[]) => Value;
}

interface Let {
  readonly declarations: readonly { readonly id: { readonly name: string }; readonly init: Expression }[];
  readonly body: Expression;
}

/** What the names of the enclosing LETs stand for, in capitals. */
type Scope = ReadonlyMap<string, Expression>;

const BRANCHING = ["IF", "CHOOSE"];
const JOINS_RANGES = [":", " ", ",", "@"];

function converted(value: Scalar = null, from: Scalar = null, to: Scalar = null): number {
  const result = convert(value, from, to);
  if (result === undefined) throw new Unworkable("uses CONVERT on units that Sunsheet does not know");
  return result;
}

function parsed(stored: string): Expression {
  // A reference to a deleted cell keeps its sheet's name, which the parser does not expect.
  const typed = typedFormula(stored).replace(
    /"[^"]*"|(?:'(?:[^']|'')+'|[\p{L}\d_.]+)!(#REF!)/gu,
    (all, lost) => lost ?? all,
  );
  try {
    return parseFormula(typed);
  } catch (error) {
    throw error instanceof InputError ? new Unworkable("has a formula that Sunsheet cannot read") : error;
  }
}

/**
 * The value of any stored formula, by the worksheets' own evaluator. What that does not know is handed to it as a
 * reference, and worked out here. Throws Unworkable rather than guess.
 */
export function interpret(stored: string, context: Context): Value {
  const standIns = new Map<string, () => Value>();
  const standIn = (work: () => Value): Expression => {
    const value = `?${standIns.size}`;
    standIns.set(value, work);
    return { type: "ReferenceIdentifier", value };
  };
  const refusal = (reason: string): Expression =>
    standIn(() => {
      throw new Unworkable(reason);
    });
  const reference = (text: string): Value => (standIns.get(text) ?? (() => context.reference(text)))();
  const valueOf = (node: Expression): Value =>
    evaluate(node, { reference, call: (name, args) => cellFunctions.call(name, ...args) });
  const spillOf = (anchor: Expression | null): Expression =>
    anchor?.type === "ReferenceIdentifier"
      ? standIn(() => context.spill(anchor.value))
      : refusal("uses a worked-out spill");

  function knownCall(node: Extract<Expression, { type: "CallExpression" }>, scope: Scope): Expression {
    const name = (node.callee.name ?? "LAMBDA").toUpperCase();
    if (name === "ANCHORARRAY") return spillOf(node.arguments[0]);
    const args = node.arguments.map((written, position) => {
      const arg = written && known(written, scope);
      const rule = argumentRule(name, position, written);
      return rule ? standIn(() => rule(arg && valueOf(arg))) : arg;
    });
    if (name === "CONVERT")
      return standIn(() =>
        orError(() =>
          elementwise(
            args.map((arg) => arg && valueOf(arg)),
            converted,
          ),
        ),
      );
    const values = (): (Value | undefined)[] => args.map((arg) => (arg ? valueOf(arg) : undefined));
    if (EXCEL_FUNCTIONS.has(name)) return standIn(() => orError(() => callExcelFunction(name, values())));
    if (BRANCHING.includes(name) || Object.hasOwn(BUILTINS, name)) return { ...node, arguments: args };
    return cellFunctions.find(name) ? standIn(() => context.call(name, values())) : refusal(`uses ${name}`);
  }

  function knownLet({ declarations, body }: Let, outer: Scope): Expression {
    const scope = new Map(outer);
    for (const { id, init } of declarations) {
      const expression = known(init, scope);
      scope.set(id.name.toUpperCase(), standIn(lazy(() => valueOf(expression))));
    }
    return known(body, scope);
  }

  function known(node: Expression, scope: Scope): Expression {
    if (node.type === "ReferenceIdentifier") return scope.get(node.value.toUpperCase()) ?? node;
    if (node.type === "CallExpression") return knownCall(node, scope);
    if ("declarations" in node) return knownLet(node as unknown as Let, scope);
    if (!("operator" in node)) return "body" in node ? refusal("uses LAMBDA") : node;
    if (node.operator === "#") return spillOf(node.arguments[0]);
    if (JOINS_RANGES.includes(node.operator)) return refusal("makes one range out of others");
    return { ...node, arguments: node.arguments.map((operand) => known(operand, scope)) };
  }

  return valueOf(known(parsed(stored), new Map()));
}
