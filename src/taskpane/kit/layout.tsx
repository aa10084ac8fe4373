import {
  Caption1,
  makeStyles,
  mergeClasses,
  MessageBar,
  MessageBarBody,
  Spinner,
  Subtitle2,
  tokens,
} from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Action, Message } from "../action";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalM, minWidth: 0 },
  tight: { gap: tokens.spacingVerticalXS },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalS },
  pairs: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    alignItems: "start",
    // A list would otherwise be as wide as its longest entry.
    "& .fui-Field": { gridTemplateColumns: "minmax(0, 1fr)" },
    "& select": { minWidth: 0, textOverflow: "ellipsis" },
    gap: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
  },
  heading: { margin: 0 },
  aside: { display: "block", margin: 0, color: tokens.colorNeutralForeground3 },
  message: { overflowWrap: "anywhere" },
  outcome: { ":empty": { position: "absolute" } },
  facts: { display: "grid", gridTemplateColumns: "1fr auto", gap: `2px ${tokens.spacingHorizontalM}`, margin: 0 },
  fact: { margin: 0, textAlign: "right", fontVariantNumeric: "tabular-nums" },
});

interface Parent {
  readonly children: ReactNode;
}

/** One under another. */
export function Stack({ children, tight }: Parent & { tight?: boolean }): ReactElement {
  const styles = useStyles();
  return <div className={mergeClasses(styles.stack, tight && styles.tight)}>{children}</div>;
}

/** Side by side, wrapping: for buttons. */
export function Row({ children }: Parent): ReactElement {
  return <div className={useStyles().row}>{children}</div>;
}

/** Two to a line: for fields. */
export function Pairs({ children }: Parent): ReactElement {
  return <div className={useStyles().pairs}>{children}</div>;
}

export function Heading({ children, level = 2 }: Parent & { level?: 2 | 3 }): ReactElement {
  const size = level === 3 ? { fontSize: tokens.fontSizeBase300 } : undefined;
  return (
    <Subtitle2 as={`h${level}`} className={useStyles().heading} style={size}>
      {children}
    </Subtitle2>
  );
}

/** Small, quiet text. */
export function Aside({ children }: Parent): ReactElement {
  return (
    <Caption1 as="p" className={useStyles().aside}>
      {children}
    </Caption1>
  );
}

export function Notice({ intent, children }: Parent & { intent: Message["intent"] }): ReactElement {
  return (
    <MessageBar intent={intent} layout="multiline">
      <MessageBarBody className={useStyles().message}>{children}</MessageBarBody>
    </MessageBar>
  );
}

/** Shows that an action is running, and then how it ended. */
export function Outcome({ action: { isBusy, message } }: { action: Action }): ReactElement {
  return (
    <div role="status" className={useStyles().outcome}>
      {isBusy && <Spinner size="tiny" label="Working…" />}
      {message && <Notice intent={message.intent}>{message.text}</Notice>}
    </div>
  );
}

/** Names on the left, figures on the right. */
export function Facts({ facts }: { facts: readonly (readonly [name: string, value: string])[] }): ReactElement {
  const styles = useStyles();
  return (
    <dl className={styles.facts}>
      {facts.flatMap(([name, value]) => [
        <dt key={name}>{name}</dt>,
        <dd key={`${name} value`} className={styles.fact}>
          {value}
        </dd>,
      ])}
    </dl>
  );
}
