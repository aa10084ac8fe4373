import type { ReactElement } from "react";
import { HelpLine } from "../kit/help-line";
import { usePane } from "../pane-context";
import { BuildingView } from "./building-view";
import { QuickHouseView } from "./quick-house-view";

/** The button that had the keyboard is gone, and the view starts again from its top. */
function focusOnSheet(): void {
  setTimeout(() => {
    const link = document.getElementById("building-sheet");
    link?.focus({ preventScroll: true });
    const panel = link?.closest("[role=tabpanel]");
    if (panel) panel.scrollTop = 0;
  });
}

export function HouseView(): ReactElement {
  const { open } = usePane();
  return <HelpLine>{open ? <BuildingView open={open} /> : <QuickHouseView onWritten={focusOnSheet} />}</HelpLine>;
}
