import { Button, Link, makeStyles, SearchBox, tokens } from "@fluentui/react-components";
import { MathFormulaRegular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import type { CellFunction } from "../../functions/boundary";
import { cellFunctions } from "../../hosts/cell-functions";
import { exampleFormula, parameterTip, signature } from "../../hosts/function-help";
import { useAction } from "../action";
import { Gallery } from "../kit/gallery";
import { Aside, Outcome, Row, Stack } from "../kit/layout";
import { usePane } from "../pane-context";

const useStyles = makeStyles({
  code: {
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    overflowWrap: "anywhere",
    padding: tokens.spacingVerticalS,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  params: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& dt": { fontWeight: 600 },
    "& dd": { margin: "0 0 6px" },
  },
});

const LONGEST_SHOWN = 300;

function FunctionDetail({ declared }: { declared: CellFunction }): ReactElement {
  const { workbook, helpUrl, units } = usePane();
  const styles = useStyles();
  const action = useAction(units);
  const formula = exampleFormula(declared.name, declared.examples[0]);
  const insert = async (): Promise<string> => {
    await workbook.enterFormula(formula);
    return "The example is in the active cell. Change its arguments to your own.";
  };
  return (
    <Stack>
      <code className={styles.code}>{signature(declared)}</code>
      <Aside>Returns: {declared.result.description}.</Aside>
      <dl className={styles.params}>
        {Object.entries(declared.params).map(([name, param]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{parameterTip(param)}</dd>
          </div>
        ))}
      </dl>
      <code className={styles.code}>
        ={formula.length > LONGEST_SHOWN ? `${formula.slice(0, LONGEST_SHOWN)}…` : formula}
      </code>
      <Row>
        <Button
          appearance="primary"
          icon={<MathFormulaRegular />}
          disabledFocusable={action.isBusy}
          onClick={() => action.run(insert)}
        >
          Insert example
        </Button>
        <Link href={helpUrl(declared.name)} target="_blank" rel="noopener">
          Full help
        </Link>
      </Row>
      <Outcome action={action} />
    </Stack>
  );
}

const ITEMS = cellFunctions.families.flatMap(({ title: group, functions }) =>
  functions.map((declared) => ({
    id: declared.name,
    title: declared.name,
    summary: declared.summary,
    group,
    view: () => <FunctionDetail declared={declared} />,
  })),
);

/** Every word must occur. Functions whose name matches come first. */
function search(query: string): typeof ITEMS {
  const words = query
    .toLowerCase()
    .split(/[\s=(]+/)
    .filter(Boolean);
  if (words.length === 0) return ITEMS;
  const rank = ({ title }: (typeof ITEMS)[number]): number => {
    const name = title.toLowerCase();
    return name === words[0] ? 0 : name.startsWith(words[0]) ? 1 : name.includes(words[0]) ? 2 : 3;
  };
  const found = ITEMS.filter(({ title, summary, group }) =>
    words.every((word) => `${title} ${summary} ${group}`.toLowerCase().includes(word)),
  );
  return found.toSorted((a, b) => rank(a) - rank(b)).map((item) => ({ ...item, group: "" }));
}

export function FunctionsView(): ReactElement {
  const [query, setQuery] = useState("");
  const items = search(query);
  return (
    <Gallery items={items} backTo="All functions">
      <SearchBox
        aria-label="Search the functions"
        placeholder="Search, such as “degree-days”"
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      <div role="status">
        <Aside>
          {items.length === 0
            ? "No function matches. Try fewer words."
            : `${items.length} of ${ITEMS.length} functions`}
        </Aside>
      </div>
    </Gallery>
  );
}
