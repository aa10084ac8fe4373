import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Fold } from "./fold";

const useStyles = makeStyles({
  list: {
    margin: 0,
    paddingLeft: "18px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
    "& li + li": { marginTop: "4px" },
  },
});

function List({
  title,
  texts,
  startsOpen,
}: {
  title: string;
  texts: readonly string[];
  startsOpen?: boolean;
}): ReactElement | null {
  const styles = useStyles();
  if (texts.length === 0) return null;
  return (
    <Fold level="group" title={title} summary={String(texts.length)} startsOpen={startsOpen}>
      <ul className={styles.list}>
        {[...new Set(texts)].map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </Fold>
  );
}

type Said = readonly (string | { readonly text: string })[];

/** What a result assumed of the building, and what it left out. */
export function RemarkLists({ assumed, ignored }: { assumed: Said; ignored: Said }): ReactElement {
  const texts = (said: Said): string[] => said.map((each) => (typeof each === "string" ? each : each.text));
  return (
    <div>
      <List title="Assumed" texts={texts(assumed)} />
      <List title="Ignored" texts={texts(ignored)} />
    </div>
  );
}
