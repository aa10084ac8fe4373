import {
  labelOf,
  type CellFunction,
  type Example,
  type Family,
  type Fields,
  type Param,
} from "../../src/functions/boundary";
import { blankTexts, defaultText, exampleFormula, signature, unitText } from "../../src/hosts/function-help";

/** The address of a function's help, which differs between the repository and the site. */
type Link = (declared: CellFunction, family: Family) => string;

const LONGEST_FORMULA = 8192;
const SHAPES = { column: "A column", row: "A row", table: "A table" };

const CONVENTIONS = `- Type the name with no prefix. Arguments in [brackets] may be left out, or skipped with a comma.
- \`units\` is \`"IP"\` (the default) or \`"SI"\`, and governs both the inputs and the result.
- Fractions are 0 to 1 and angles are degrees. Azimuth is from south, positive west; under the label Bearing, degrees are from north.
- Give a range in place of a number, and the result spills in that shape.
- Labels and headers may stand in any order. A unit in one, such as \`Thickness (mm)\`, wins over \`units\`.
- Desktop Excel passes an empty cell as 0, so the tables say what each is taken to be. Where 0 is refused, text such as \`"0 °C"\` still gives it.
- Bad input gives \`#VALUE!\` and an unknown name \`#N/A\`. Select the cell's warning sign to read why.`;

function plain(text: string): string {
  return text.replace(/[\\*_<>|[\]~]/g, "\\$&");
}

function sentence(text: string): string {
  return plain(/[.?!]$/.test(text) ? text : `${text}.`);
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function allowedText(param: Param<unknown>): string {
  // The labels get a table of their own.
  const [ip, si] = (["IP", "SI"] as const).map((units) =>
    param.allowed(units).replace(/(\. The (labels|headers) are|(?<=labels and values):) .*/s, ""),
  );
  const unit = unitText(param);
  const text = ip === si ? ip : `${ip}; in SI, ${si}`;
  return plain(unit && !text.includes(param.quantity?.IP.label ?? "") ? `${text} (${unit})` : text);
}

function paramTable(heading: string, fields: Fields, name: (key: string, param: Param<unknown>) => string): string {
  const rows = Object.entries(fields).map(([key, param]) => [
    name(key, param),
    plain(param.description),
    allowedText(param),
    plain(defaultText(param) ?? (param.fallback ? "optional" : "required")),
    plain(blankTexts(param).empty),
    plain(blankTexts(param).zero),
  ]);
  return table([heading, "Meaning", "Allowed", "Default", "Empty cell", "Exact 0"], rows);
}

function labelTable(fields: Fields): string {
  return paramTable("Label", fields, (key, { aliases = [] }) => {
    const label = labelOf(fields, key);
    return plain(aliases.length > 0 ? `${label} (or ${aliases.join(", ")})` : label);
  });
}

function resultText({ result }: CellFunction): string {
  const unit = unitText(result);
  const columns = result.columns?.map((column) => plain(column.label + (unitText(column) && ` (${unitText(column)})`)));
  const parts = [`**Result.** ${sentence(result.description + (unit && ` (${unit})`))}`];
  if (result.shape !== "scalar") parts.push(`${SHAPES[result.shape]}${columns ? `: ${columns.join("; ")}` : ""}.`);
  return parts.join(" ");
}

function exampleText(name: string, example: Example): string[] {
  const formula = `=${exampleFormula(name, example)}`;
  if (formula.length > LONGEST_FORMULA) return [];
  const { result, at, tolerance, basis } = example;
  const shown = (value: unknown): string =>
    plain(typeof value === "number" ? String(Number(value.toPrecision(7))) : String(value));
  const rows = typeof result === "object" ? result.map((row) => row.map(shown).join(", ")).join("; ") : shown(result);
  const verb = at
    ? `From row ${at[0]}, column ${at[1]}, it gives`
    : typeof result === "object"
      ? "It starts with"
      : "It gives";
  return [
    `\`\`\`\n${formula}\n\`\`\``,
    `${verb} ${rows}${tolerance ? `, within ${shown(tolerance)}` : ""}. Basis: ${sentence(basis)}`,
  ];
}

/** `tabulated` holds the label tables already on the page, with a link to the function that each stands under. */
export function functionHelp(declared: CellFunction, level: number, tabulated = new Map<string, string>()): string {
  const { name, summary, params, notes, source, examples } = declared;
  const labelTables = Object.entries(params).flatMap(([key, { fields }]) => {
    if (!fields) return [];
    const labels = labelTable(fields);
    const earlier = tabulated.get(labels);
    if (earlier) return [`The labels of \`${key}\` are those of ${earlier}.`];
    tabulated.set(labels, `\`${key}\` in [${name}](#${anchor(name)})`);
    return [`The labels of \`${key}\`:`, labels];
  });
  const parts = [
    `${"#".repeat(level)} ${name}`,
    sentence(summary),
    `\`${signature(declared)}\``,
    Object.keys(params).length > 0 && paramTable("Argument", params, (key) => `\`${key}\``),
    resultText(declared),
    ...examples.flatMap((example) => exampleText(name, example)),
    notes,
    ...labelTables,
    `**Source.** ${sentence(source)}`,
  ];
  return parts.filter(Boolean).join("\n\n");
}

/** As GitHub makes it from a heading. */
export function anchor(functionName: string): string {
  return functionName.toLowerCase().replaceAll(".", "");
}

export function familyPage({ title, functions }: Family): string {
  const tabulated = new Map<string, string>();
  const sections = functions.map((declared) => functionHelp(declared, 2, tabulated));
  return [`# ${title}`, "[All functions](README.md)", ...sections].join("\n\n");
}

export function indexPage(families: readonly Family[], link: Link): string {
  const sections = families.flatMap((family) => [
    `## ${family.title}`,
    table(
      ["Function", "Gives"],
      family.functions.map((declared) => [`[${declared.name}](${link(declared, family)})`, plain(declared.summary)]),
    ),
  ]);
  return ["# Function reference", CONVENTIONS, ...sections].join("\n\n");
}
