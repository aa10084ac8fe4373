import { makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";

const useStyles = makeStyles({
  // It takes no room, so that nothing moves under the pointer when it appears.
  anchor: { position: "sticky", bottom: "-12px", height: 0, margin: "0 -12px", zIndex: 1, pointerEvents: "none" },
  line: {
    position: "absolute",
    inset: "auto 0 0",
    padding: "6px 12px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    backgroundColor: tokens.colorNeutralBackground3,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  room: { paddingBottom: "56px" },
});

/** Shows the help of the field that has the keyboard at the foot of the pane. A screen reader has it from the field. */
export function HelpLine({ children }: { children: ReactNode }): ReactElement {
  const styles = useStyles();
  const [help, setHelp] = useState("");
  return (
    <div
      onFocus={({ target }) => setHelp(target.matches("input, select") ? target.title : "")}
      onBlur={() => setHelp("")}
    >
      <div className={styles.room}>{children}</div>
      <div className={styles.anchor} aria-hidden>
        {help && <div className={styles.line}>{help}</div>}
      </div>
    </div>
  );
}
