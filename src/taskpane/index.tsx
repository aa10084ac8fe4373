import { createHighContrastTheme, FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { createRoot, type Root } from "react-dom/client";
import { App } from "./app";
import type { PaneHost } from "./host";
import { PaneProvider } from "./pane-context";

export type { PaneHost };

const THEMES = { light: () => webLightTheme, dark: () => webDarkTheme, highContrast: createHighContrastTheme };
const roots = new WeakMap<HTMLElement, { root: Root; workbook: PaneHost["workbook"]; key: number }>();

/** Mounting again, as when Office's theme changes, keeps what the user has typed. Another workbook starts afresh. */
export function mountPane(element: HTMLElement, host: PaneHost): void {
  const before = roots.get(element);
  const root = before?.root ?? createRoot(element);
  const key = (before?.key ?? 0) + (before?.workbook === host.workbook ? 0 : 1);
  roots.set(element, { root, workbook: host.workbook, key });
  const colorScheme = (host.theme ?? "light") === "light" ? "light" : "dark";
  root.render(
    <FluentProvider theme={THEMES[host.theme ?? "light"]()} style={{ height: "100%", colorScheme }}>
      <PaneProvider key={key} host={host}>
        <App />
      </PaneProvider>
    </FluentProvider>,
  );
}
