import { tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { times } from "../../core/numerics";
import { describeSystem, SELECTIVE_BELOW } from "../../core/solar-systems/describe";
import type { SystemConstruction } from "../../core/solar-systems/design";

// A section through the solar wall, looking east, so that the sun stands on the right.

const [FLOOR, CEILING, BACK, FRONT] = [104, 30, 12, 160];
const UNITS_PER_METRE = 48;
const [GLASS, WATER, MASONRY, SUN, INSULATION] = ["#3A96DD", "#56B4E9", "#B5835A", "#E69F00", "#CC79A7"];
const LINE = tokens.colorNeutralForeground2;

type Point = readonly [x: number, y: number];
const path = (points: readonly Point[], dx = 0): string => points.map(([x, y]) => `${x + dx},${y}`).join(" ");

/** The glass from its foot to its head. */
function glassLine({ sunspace }: SystemConstruction, wall: number): Point[] {
  if (sunspace?.shape === "sloped")
    return [
      [wall + 82, FLOOR],
      [wall + 20, CEILING],
    ];
  if (sunspace?.shape === "vertical and sloped")
    return [
      [wall + 82, FLOOR],
      [wall + 82, CEILING + 25],
      [wall + 39, CEILING],
    ];
  const x = sunspace ? wall + 82 : FRONT;
  return [
    [x, FLOOR],
    [x, CEILING],
  ];
}

function Label({ at: [x, y], children }: { at: Point; children: string }): ReactElement {
  return (
    <text x={x} y={y} fontSize={10} textAnchor="middle" fill={LINE}>
      {children}
    </text>
  );
}

function Storage({ construction, wall }: { construction: SystemConstruction; wall: number }): ReactElement {
  const { family, thickness, massRatio, vented, emittance, sunspace } = construction;
  const depth = Math.max(3, thickness * UNITS_PER_METRE);
  if (family === "direct gain") {
    return (
      <g fill={MASONRY}>
        <rect x={BACK} y={FLOOR - depth} width={FRONT - BACK} height={depth} />
        {massRatio > 3 && <rect x={BACK} y={CEILING} width={depth} height={FLOOR - CEILING} />}
      </g>
    );
  }
  const isInsulated = sunspace?.commonWall === "insulated";
  const width = isInsulated ? 5 : depth;
  const gap = vented ? 8 : 0;
  const fill = isInsulated ? INSULATION : family === "water wall" ? WATER : MASONRY;
  const [left, right] = [wall - width - 9, wall + 3];
  return (
    <g>
      <rect x={wall - width} y={CEILING + gap} width={width} height={FLOOR - CEILING - 2 * gap} fill={fill} />
      {emittance < SELECTIVE_BELOW && (
        <line x1={wall} x2={wall} y1={CEILING + gap} y2={FLOOR - gap} stroke={LINE} strokeWidth={2.5} />
      )}
      {isInsulated && <rect x={wall + 6} y={FLOOR - 44} width={13} height={38} rx={3} fill={WATER} />}
      {vented && (
        <path
          d={`M${right} ${CEILING + 4.5}H${left}l4 -2.5m-4 2.5l4 2.5M${left} ${FLOOR - 4.5}H${right}l-4 -2.5m4 2.5l-4 2.5`}
          stroke={LINE}
          fill="none"
        />
      )}
    </g>
  );
}

export function DesignDrawing({ construction }: { construction: SystemConstruction }): ReactElement {
  const { family, glazing, nightInsulation, sunspace } = construction;
  const wall = sunspace ? 100 : FRONT - 12;
  const glass = glassLine(construction, wall);
  const [foot, head] = [glass[0], glass[glass.length - 1]];
  const outside = 3 * glazing.panes + 2;
  const mass = family === "water wall" || sunspace?.commonWall === "insulated" ? "water" : "masonry";
  return (
    <svg
      viewBox="0 0 280 124"
      role="img"
      aria-label={`Section: ${describeSystem(construction)}`}
      style={{ width: "100%", maxHeight: 150 }}
    >
      {sunspace?.glazedEnds && (
        <polygon points={path([[wall, FLOOR], ...glass, [wall, CEILING]])} fill={GLASS} opacity={0.15} />
      )}
      <Storage construction={construction} wall={wall} />
      <polyline
        points={path([
          [head[0] + outside, CEILING],
          [BACK, CEILING],
          [BACK, FLOOR],
          [276, FLOOR],
        ])}
        fill="none"
        stroke={LINE}
        strokeWidth={2}
      />
      {sunspace?.layout !== "attached" && (
        <polyline points={path([[BACK, CEILING], [(BACK + head[0]) / 2, 10], head])} fill="none" stroke={LINE} />
      )}
      {sunspace?.layout === "attached" && (
        <polyline
          points={path([
            [BACK, CEILING],
            [(BACK + wall) / 2, 10],
            [wall, CEILING],
          ])}
          fill="none"
          stroke={LINE}
        />
      )}
      {times(glazing.panes, (pane) => (
        <polyline key={pane} points={path(glass, 3 * pane)} fill="none" stroke={GLASS} strokeWidth={1.4} />
      ))}
      {nightInsulation > 0 && (
        <polyline points={path(glass, outside)} fill="none" stroke={INSULATION} strokeWidth={4} strokeDasharray="5 2" />
      )}
      <circle cx={258} cy={20} r={10} fill={SUN} />
      {[0, 1].map((ray) => (
        <path
          key={ray}
          d={`M${243 + 4 * ray} ${26 + 12 * ray}l-46 ${24 + 6 * ray}l8 -1m-8 1l5 -6`}
          stroke={SUN}
          strokeWidth={1.4}
          fill="none"
        />
      ))}
      <Label at={[sunspace ? 48 : 70, 70]}>room</Label>
      <Label at={[family === "direct gain" ? 80 : wall - (sunspace ? 0 : 24), 118]}>{mass}</Label>
      <Label at={[foot[0] + (nightInsulation > 0 ? 40 : 10), 118]}>
        {nightInsulation > 0 ? "glass, night insulation" : "glass"}
      </Label>
    </svg>
  );
}
