import { Field, Select, Slider } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { pickWindow, type ResolvedBuilding, type Window } from "../../core/building";
import { dayOfYear, MONTH_NAMES } from "../../core/calendar";
import { midwinterMonth } from "../../core/methods/passive-solar/clear-day";
import {
  profileInView,
  sunOn,
  sunPatch,
  sunSpell,
  type Outlook,
  type ShadedWindow,
} from "../../core/physics/shading/window-sun";
import { listed } from "../../core/names";
import { wrapDegrees } from "../../core/numerics";
import { equatorAzimuth } from "../../core/physics/sun/position";
import { Q, type Hours } from "../../core/units";
import { SHADING } from "../../worksheets/shading/shading";
import { WithBuilding } from "../building/with-building";
import { BuildingFields } from "../fields/building-field";
import { format } from "../kit/format";
import { Aside, Facts, Heading, Notice, Pairs, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { rowIds, type OpenBuilding } from "../store/open-building";
import { InsertWorksheet } from "../worksheets/insert-worksheet";
import { OverhangSizer } from "./overhang-sizer";
import { SunPath } from "./sun-path";
import { WindowSection } from "./window-section";

const DAY_SHOWN = 15;

function clock(hours: Hours): string {
  const minutes = Math.round(60 * hours);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

function Drawings({ window, outlook }: { window: ShadedWindow; outlook: Outlook }): ReactElement {
  const { units } = usePane();
  const [chosenMonth, setMonth] = useState<number>();
  const [hour, setHour] = useState(12);
  const month = chosenMonth ?? midwinterMonth(outlook.latitude);
  const day = dayOfYear(month, DAY_SHOWN);
  const sun = sunOn(outlook.latitude, day, hour);
  const profile = profileInView(outlook, sun);
  const { share, reach } = sunPatch(window, profile);
  const spell = sunSpell(window, outlook, day);
  const [percent, when] = [`${Math.round(100 * share)}%`, `${DAY_SHOWN} ${MONTH_NAMES[month]} at ${clock(hour)}`];
  const altitude = sun.altitude > 0 ? format(sun.altitude, Q.angle, units) : "below the horizon";
  return (
    <Stack tight>
      <Pairs>
        <Field label="On the 15th of" size="small">
          <Select value={month} onChange={(_, { value }) => setMonth(Number(value))}>
            {MONTH_NAMES.map((name, index) => (
              <option key={name} value={index}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
        <Field label={`Solar time ${clock(hour)}`} size="small">
          <Slider
            size="small"
            min={4}
            max={20}
            step={0.25}
            value={hour}
            aria-valuetext={clock(hour)}
            onChange={(_, { value }) => setHour(value)}
          />
        </Field>
      </Pairs>
      <SunPath
        window={window}
        outlook={outlook}
        day={day}
        sun={sun}
        description={`On ${when} the sun is ${altitude}.`}
      />
      <Aside>
        The dots are hours. Sun in the blue is partly shaded by the overhang, and in the stronger blue wholly. Grey is
        the skyline, or behind the wall.
      </Aside>
      <WindowSection window={window} profile={profile} description={`On ${when}, ${percent} of the glass is in sun.`} />
      <Facts
        facts={[
          ["Sun's altitude", altitude],
          ["Glass in sun", percent],
          ["Reach across the floor", share > 0 ? format(reach, Q.length, units) : "none"],
          [
            "Sun on the glass that day",
            spell ? `${format(spell.hours, Q.hours, units)}, ${clock(spell.first)} to ${clock(spell.last)}` : "none",
          ],
        ]}
      />
    </Stack>
  );
}

/** What the window has, or lacks, that the drawings pass over. */
function notDrawn({ fins, blinds, sill }: Window): string | undefined {
  const parts = [...(fins > 0 ? ["fins"] : []), ...(blinds < 1 ? ["blinds"] : [])];
  const said = [
    parts.length > 0 ? `Its ${listed(parts, "and")} are left out of these drawings and figures.` : "",
    sill === undefined ? "With no sill given, the glass is drawn down to the floor." : "",
  ];
  return said.join(" ").trim() || undefined;
}

function WindowDrawings({ window, climate }: { window: Window } & Pick<ResolvedBuilding, "climate">): ReactElement {
  const { name, latitude } = climate.site;
  const { azimuth, tilt, height, sill = 0, overhang, overhangGap, skyline } = window;
  if (tilt !== 90)
    return <Notice intent="info">This window is tilted. Overhangs are drawn for upright glass only.</Notice>;
  if (height === undefined) return <Notice intent="info">Give the window a height to see it drawn.</Notice>;
  const omitted = notDrawn(window);
  return (
    <>
      <Aside>{`${name}, at ${Math.abs(latitude).toFixed(1)}° ${latitude < 0 ? "S" : "N"}.`}</Aside>
      {omitted && <Notice intent="info">{omitted}</Notice>}
      <Drawings
        window={{ windowHeight: height, sill, depth: overhang, gap: overhangGap }}
        outlook={{ latitude, azimuth, horizon: skyline }}
      />
    </>
  );
}

const SHADE_KEYS = ["height", "sill", "overhang", "overhangGap", "skyline"];

function WindowShading({ open }: { open: OpenBuilding }): ReactElement {
  const { building } = usePane();
  const rows = rowIds(open, "windows");
  // It stays on the window that it opened on, even if an edit makes another the likeliest.
  const [picked, setPicked] = useState(() => (building && rows.length > 0 ? pickWindow(building).name : undefined));
  const row = rows.find(({ name }) => name === picked) ?? rows.at(0);
  if (!row) return <Notice intent="info">The building has no window. Add one on the House tab.</Notice>;
  const window = building?.windows[row.index];
  const isSizable = window?.height !== undefined && window.tilt === 90;
  const facesEquator =
    building && window && Math.abs(wrapDegrees(window.azimuth - equatorAzimuth(building.climate.site.latitude))) < 0.5;
  return (
    <Stack>
      <Pairs>
        <Field label="Window" size="small" style={{ gridColumn: "1 / -1" }}>
          <Select value={row.name} onChange={(_, { value }) => setPicked(value)}>
            {rows.map(({ name, index }) => (
              <option key={index} value={name}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
      </Pairs>
      <BuildingFields open={open} row={row} keys={SHADE_KEYS} />
      {building && window && <WindowDrawings window={window} climate={building.climate} />}
      {building && isSizable && (
        <Stack tight>
          <Heading level={3}>Size an overhang for noon on two dates</Heading>
          {facesEquator ? (
            <OverhangSizer row={row} window={window} climate={building.climate} />
          ) : (
            <Aside>
              That suits a window that faces the equator. For this one, try depths above, or use the worksheet.
            </Aside>
          )}
        </Stack>
      )}
      <Heading level={3}>Worksheet</Heading>
      <InsertWorksheet worksheet={SHADING} source={{ from: "building", pick: row.name }} />
    </Stack>
  );
}

export function ShadingView(): ReactElement {
  return <WithBuilding>{(open) => <WindowShading open={open} />}</WithBuilding>;
}
