import type { Family } from "../boundary";
import { OVERHANG_DATES, OVERHANG_DESIGN, OVERHANG_SUNLIT } from "./overhang";
import { SHADING_HORIZON, SHADING_HOURS, SHADING_LOUVRE, SHADING_PROFILE } from "./shading";
import { SHADING_REACH, SHADING_SUNLIT } from "./shading";

export const SHADING_FAMILIES: readonly Family[] = [
  {
    id: "shading",
    title: "Overhangs and shading",
    functions: [
      ...[OVERHANG_DESIGN, OVERHANG_DATES, OVERHANG_SUNLIT],
      ...[SHADING_SUNLIT, SHADING_REACH, SHADING_HOURS, SHADING_PROFILE, SHADING_LOUVRE, SHADING_HORIZON],
    ],
  },
];
