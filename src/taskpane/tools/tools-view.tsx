import type { ReactElement } from "react";
import { ImportView } from "../climate/import-view";
import { Gallery, type GalleryItem } from "../kit/gallery";
import { LayerEditor } from "../layers/layer-editor";
import { ShadingView } from "../shading/shading-view";
import { SimulationView } from "../simulation/simulation-view";
import { Repair } from "./repair";
import { SelfTest } from "./self-test-view";

const TOOLS: readonly GalleryItem[] = [
  {
    group: "Design",
    id: "weather",
    title: "Import weather",
    summary: "Any site on earth: bring a weather file, or type monthly figures.",
    view: () => <ImportView />,
  },
  {
    group: "Design",
    id: "layers",
    title: "Layer editor",
    summary: "Build a wall or roof, see its U-factor and time lag, and save it to your building.",
    view: () => <LayerEditor />,
  },
  {
    group: "Design",
    id: "shading",
    title: "Overhang and shading",
    summary: "The sun's path, and the section through one of your windows.",
    view: () => <ShadingView />,
  },
  {
    group: "Design",
    id: "simulation",
    title: "Hourly simulation",
    summary: "Simulate the house for a year, or fit coefficients to your own glazing.",
    view: () => <SimulationView />,
  },
  {
    group: "Upkeep",
    id: "repair",
    title: "Fix #NAME? errors",
    summary: "Re-enter Sunsheet formulas that are stuck.",
    view: () => <Repair />,
  },
  {
    group: "Upkeep",
    id: "self-test",
    title: "Self-test",
    summary: "Run every function's examples and a worksheet in this spreadsheet, and see what differs.",
    view: () => <SelfTest />,
  },
];

export function ToolsView(): ReactElement {
  return <Gallery items={TOOLS} backTo="All tools" />;
}
