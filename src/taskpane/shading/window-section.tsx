import type { ReactElement } from "react";
import { tanDeg } from "../../core/numerics";
import { sunPatch, type ShadedWindow } from "../../core/physics/shading/window-sun";
import type { Degrees, Metres } from "../../core/units";
import { GLASS, INK, points, SOLID, SUN, type Point } from "./palette";

// To scale, with the room on the left and the sun on the right.

const [WIDTH, HEIGHT, WALL, FLOOR, HEADROOM] = [296, 132, 208, 116, 16];

interface WindowSectionProps {
  readonly window: ShadedWindow;
  /** Undefined while the wall cannot see the sun. */
  readonly profile?: Degrees;
  readonly description: string;
}

export function WindowSection({ window, profile, description }: WindowSectionProps): ReactElement {
  const { sill, windowHeight, gap, depth } = window;
  const [head, eaves] = [sill + windowHeight, sill + windowHeight + gap];
  const scale = Math.min((FLOOR - HEADROOM) / eaves, (WIDTH - WALL - 12) / depth);
  const at = (outward: Metres, up: Metres): Point => [WALL + outward * scale, FLOOR - up * scale];
  const { share, reach } = sunPatch(window, profile);
  const litTop = sill + share * windowHeight;
  const slope = tanDeg(profile ?? 0);
  // Far enough out to leave the picture.
  const far = WIDTH / scale / Math.max(1, slope);
  const [nearEdge, farEdge] = [at(-sill / slope, 0), at(-reach, 0)];
  const roof = at(0, eaves)[1];
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Section through the window. ${description}`}
      fontSize={9}
      fill={INK}
      style={{ width: "100%" }}
    >
      {share > 0 && (
        <g data-part="beam">
          <polygon
            points={points([nearEdge, at(far, sill + far * slope), at(far, litTop + far * slope), farEdge])}
            fill={SUN}
            opacity={0.3}
          />
          <polyline points={points([nearEdge, farEdge])} stroke={SUN} strokeWidth={5} />
        </g>
      )}
      {profile !== undefined && depth > 0 && (
        <polyline
          points={points([
            at(far + depth, eaves + far * slope),
            at(Math.max(0, depth - eaves / slope), Math.max(0, eaves - depth * slope)),
          ])}
          stroke={SUN}
          strokeDasharray="4 2"
        />
      )}
      <polyline
        points={points([
          [0, FLOOR + 2],
          [WIDTH, FLOOR + 2],
        ])}
        stroke={SOLID}
        strokeWidth={2}
      />
      <rect x={WALL - 5} y={at(0, sill)[1]} width={5} height={sill * scale + 2} fill={SOLID} />
      <rect x={WALL - 5} y={roof} width={5} height={gap * scale} fill={SOLID} />
      <rect x={0} y={roof - 5} width={WALL + depth * scale} height={5} fill={SOLID} />
      <polyline points={points([at(0, sill), at(0, head)])} stroke={GLASS} strokeWidth={2.5} />
      <text x={WALL / 2} y={HEIGHT - 2} textAnchor="middle">
        room
      </text>
      <text x={(WALL + WIDTH) / 2} y={HEIGHT - 2} textAnchor="middle">
        outdoors
      </text>
    </svg>
  );
}
