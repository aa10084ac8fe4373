import type { Family } from "../boundary";
import { RLF_DUCT, RLF_FFS, RLF_INFILTRATION, RLF_IRRADIANCE, RLF_LEAKAGE, RLF_OF } from "./rlf-factors";
import { RLF_OPAQUE, RLF_SLAB, RLF_SLF, RLF_WINDOW } from "./rlf-factors";
import { RLF_LOAD } from "./rlf-load";

export const RESIDENTIAL_LOAD_FAMILIES: readonly Family[] = [
  {
    id: "residential-load-factor",
    title: "Residential load factor",
    functions: [
      ...[RLF_LOAD, RLF_OPAQUE, RLF_SLAB, RLF_WINDOW, RLF_LEAKAGE, RLF_INFILTRATION, RLF_DUCT],
      ...[RLF_OF, RLF_IRRADIANCE, RLF_SLF, RLF_FFS],
    ],
  },
];
