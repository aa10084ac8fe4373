import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ChevronDownRegular, ChevronRightRegular } from "@fluentui/react-icons";
import { useState, type ReactElement, type ReactNode } from "react";

const useStyles = makeStyles({
  fold: { minWidth: 0 },
  part: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  heading: { margin: 0, font: "inherit" },
  button: {
    display: "flex",
    alignItems: "center",
    gap: "6px",
    width: "100%",
    minHeight: "28px",
    padding: 0,
    border: "none",
    background: "none",
    color: "inherit",
    font: "inherit",
    textAlign: "left",
    cursor: "pointer",
    "& svg": { flexShrink: 0 },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
  },
  partButton: { minHeight: "38px", fontWeight: tokens.fontWeightSemibold },
  groupButton: { fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightSemibold },
  title: { overflowWrap: "anywhere", flexShrink: 0, maxWidth: "65%" },
  summary: {
    marginLeft: "auto",
    textAlign: "right",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    fontWeight: tokens.fontWeightRegular,
    color: tokens.colorNeutralForeground3,
    overflowWrap: "anywhere",
  },
  alert: { color: tokens.colorPaletteRedForeground1, fontWeight: tokens.fontWeightSemibold },
  body: { paddingBottom: tokens.spacingVerticalM },
});

interface FoldProps {
  readonly title: string;
  /** What it holds, in a few words at the right. */
  readonly summary?: string;
  /** Stands out in place of the summary. */
  readonly alert?: string;
  /** A part of a tab, a row within a part, or a group of fields. */
  readonly level: "part" | "row" | "group";
  readonly startsOpen?: boolean;
  /** Given where the parent says whether it is open. */
  readonly state?: readonly [isOpen: boolean, setIsOpen: (isOpen: boolean) => void];
  readonly children: ReactNode;
}

/** A heading that opens and closes what is under it. */
export function Fold({ title, summary, alert, level, startsOpen = false, state, children }: FoldProps): ReactElement {
  const styles = useStyles();
  const own = useState(startsOpen);
  const [isOpen, setIsOpen] = state ?? own;
  const Title = ({ part: "h2", row: "h3", group: "div" } as const)[level];
  return (
    <div className={mergeClasses(styles.fold, level === "part" && styles.part)} data-fold={title}>
      <Title className={styles.heading}>
        <button
          type="button"
          className={mergeClasses(
            styles.button,
            level === "part" && styles.partButton,
            level === "group" && styles.groupButton,
          )}
          aria-expanded={isOpen}
          onClick={() => setIsOpen(!isOpen)}
        >
          {isOpen ? <ChevronDownRegular /> : <ChevronRightRegular />}
          <span className={(summary ?? alert) ? styles.title : undefined}>{title}</span>{" "}
          <span className={mergeClasses(styles.summary, alert !== undefined && styles.alert)}>{alert ?? summary}</span>
        </button>
      </Title>
      {isOpen && <div className={styles.body}>{children}</div>}
    </div>
  );
}
