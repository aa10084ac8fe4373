import type { ReactElement } from "react";
import { dayOfYear } from "../../core/calendar";
import { atan2Deg, cosDeg, times, wrapDegrees } from "../../core/numerics";
import { horizonAltitude } from "../../core/physics/shading/horizon";
import { sunOn, type Outlook, type ShadedWindow } from "../../core/physics/shading/window-sun";
import type { SunPosition } from "../../core/physics/sun/position";
import type { Degrees } from "../../core/units";
import { COMPASS_POINTS } from "../../functions/boundary";
import { FAINT, GLASS, INK, points, SOLID, SUN, type Point } from "./palette";

// The sky as seen from the window: direction across, altitude up.

const [LEFT, RIGHT, TOP, BOTTOM] = [24, 290, 6, 156];
const HALF_VIEW: Degrees = 135;
const STEPS_IN_DAY = 288;
const SEASONS = { Jun: dayOfYear(5, 21), "Mar, Sep": dayOfYear(2, 22), Dec: dayOfYear(11, 21) };

const at = (offWall: Degrees, altitude: Degrees): Point => [
  LEFT + ((RIGHT - LEFT) * (offWall + HALF_VIEW)) / (2 * HALF_VIEW),
  BOTTOM - ((BOTTOM - TOP) * altitude) / 90,
];

/** Points from `-span` to `span` off the wall's normal. */
function across(span: Degrees, altitudeAt: (offWall: Degrees) => Degrees): Point[] {
  return times(2 * span + 1, (step) => at(step - span, altitudeAt(step - span)));
}

/** The sky above the profile angle of an edge that stands `rise` above a point on the glass. */
function skyBehindOverhang(depth: number, rise: number): string {
  return points([at(-90, 90), ...across(90, (offWall) => atan2Deg(rise * cosDeg(offWall), depth)), at(90, 90)]);
}

interface SunPathProps {
  readonly window: ShadedWindow;
  readonly outlook: Outlook;
  readonly day: number;
  readonly sun: SunPosition;
  readonly description: string;
}

export function SunPath({ window, outlook, day, sun, description }: SunPathProps): ReactElement {
  const { latitude, azimuth, horizon } = outlook;
  const place = (position: SunPosition): Point | undefined => {
    const offWall = wrapDegrees(position.azimuth - azimuth);
    return position.altitude >= 0 && Math.abs(offWall) <= HALF_VIEW ? at(offWall, position.altitude) : undefined;
  };
  // The pen lifts wherever the sun is down or out of the picture.
  const track = (ofDay: number): string =>
    times(STEPS_IN_DAY + 1, (step) => place(sunOn(latitude, ofDay, (24 * step) / STEPS_IN_DAY)))
      .map((point, step, all) => (point ? `${all[step - 1] ? "L" : "M"}${points([point])}` : ""))
      .join("");
  const now = place(sun);
  return (
    <svg
      viewBox="0 0 296 172"
      role="img"
      aria-label={`Sun path. ${description}`}
      fontSize={9}
      fill={INK}
      style={{ width: "100%" }}
    >
      {[0, 30, 60, 90].map((altitude) => (
        <g key={altitude}>
          <polyline
            points={points([at(-HALF_VIEW, altitude), at(HALF_VIEW, altitude)])}
            stroke={FAINT}
            strokeWidth={0.6}
          />
          <text x={LEFT - 3} y={at(0, altitude)[1] + 3} textAnchor="end">{`${altitude}°`}</text>
        </g>
      ))}
      {[-135, -90, -45, 0, 45, 90, 135].map((offWall) => (
        <g key={offWall}>
          <polyline points={points([at(offWall, 0), at(offWall, 90)])} stroke={FAINT} strokeWidth={0.6} />
          <text x={at(offWall, 0)[0] - offWall / 60} y={BOTTOM + 12} textAnchor="middle">
            {COMPASS_POINTS[Math.round((azimuth + offWall + 360) / 22.5) % COMPASS_POINTS.length]}
          </text>
        </g>
      ))}
      {[-1, 1].map((side) => (
        <polygon
          key={side}
          points={points([at(90 * side, 0), at(90 * side, 90), at(HALF_VIEW * side, 90), at(HALF_VIEW * side, 0)])}
          fill={SOLID}
          opacity={0.12}
        />
      ))}
      {window.depth > 0 &&
        [window.gap, window.gap + window.windowHeight].map((rise) => (
          <polygon
            key={rise}
            data-part="overhang"
            points={skyBehindOverhang(window.depth, rise)}
            fill={GLASS}
            opacity={0.22}
          />
        ))}
      {horizon && (
        <polygon
          data-part="skyline"
          points={points([
            at(-HALF_VIEW, 0),
            ...across(HALF_VIEW, (offWall) => horizonAltitude(horizon, azimuth + offWall)),
            at(HALF_VIEW, 0),
          ])}
          fill={SOLID}
          opacity={0.45}
        />
      )}
      {Object.entries(SEASONS).map(([name, ofDay]) => {
        const noon = place(sunOn(latitude, ofDay, 12));
        return (
          <g key={name}>
            <path d={track(ofDay)} fill="none" stroke={INK} strokeWidth={0.8} strokeDasharray="3 2" />
            {noon && (
              <text x={noon[0]} y={Math.min(BOTTOM - 2, noon[1] + 14)} textAnchor="middle">
                {name}
              </text>
            )}
          </g>
        );
      })}
      <path d={track(day)} fill="none" stroke={SUN} strokeWidth={1.8} />
      {times(24, (hour) => {
        const point = place(sunOn(latitude, day, hour));
        return point && <circle key={hour} cx={point[0]} cy={point[1]} r={1.8} fill={SUN} />;
      })}
      {now && <circle data-part="sun" cx={now[0]} cy={now[1]} r={5} fill={SUN} stroke={INK} strokeWidth={0.8} />}
    </svg>
  );
}
