import { Field, Select, Slider } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { dayOfYear, MONTH_NAMES } from "../../core/calendar";
import { midwinterMonth } from "../../core/methods/passive-solar/clear-day";
import { profileInView, sunOn, sunPatch, sunSpell, type Outlook } from "../../core/physics/shading/window-sun";
import { equatorAzimuth } from "../../core/physics/sun/position";
import { Q, type Hours } from "../../core/units";
import { SOLAR_WINDOW } from "../../worksheets/building/house-fields";
import { solarWindow } from "../../worksheets/building/house-parts";
import { SHADING } from "../../worksheets/shading/shading";
import { attempt } from "../action";
import { FigureFields } from "../building/building-form";
import { readSkyline, SkylineField } from "../building/skyline-field";
import { format } from "../kit/format";
import { Aside, Facts, Heading, Notice, Pairs, Stack } from "../kit/layout";
import { usePane } from "../pane-context";
import { InsertWorksheet } from "../worksheets/insert-worksheet";
import { projectContents } from "../worksheets/requests";
import { OverhangSizer } from "./overhang-sizer";
import { SunPath } from "./sun-path";
import { WindowSection } from "./window-section";

const DAY_SHOWN = 15;

function clock(hours: Hours): string {
  const minutes = Math.round(60 * hours);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

function Drawings({ outlook }: { outlook: Outlook }): ReactElement {
  const { project, units } = usePane();
  const [chosenMonth, setMonth] = useState<number>();
  const [hour, setHour] = useState(12);
  const month = chosenMonth ?? midwinterMonth(outlook.latitude);
  const day = dayOfYear(month, DAY_SHOWN);
  const window = solarWindow(project.building);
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

export function ShadingView(): ReactElement {
  const { project, site, siteProblem, units } = usePane();
  const { value: horizon, problem = siteProblem } = attempt(units, () => readSkyline(project.building.horizon));
  const latitude = site?.climate.site.latitude;
  return (
    <Stack>
      {problem && <Notice intent="error">{problem}</Notice>}
      {latitude !== undefined && (
        <>
          <Aside>{`${project.site.name}, at ${Math.abs(latitude).toFixed(1)}° ${latitude < 0 ? "S" : "N"}. The window faces the equator.`}</Aside>
          <Drawings outlook={{ latitude, azimuth: equatorAzimuth(latitude), horizon }} />
        </>
      )}
      <Stack tight>
        <Heading level={3}>Your house's solar window</Heading>
        <FigureFields fields={SOLAR_WINDOW.fields} />
        <SkylineField />
      </Stack>
      {latitude !== undefined && (
        <Stack tight>
          <Heading level={3}>Size an overhang for noon on two dates</Heading>
          <OverhangSizer latitude={latitude} />
        </Stack>
      )}
      <Heading level={3}>Worksheet</Heading>
      <InsertWorksheet
        worksheet={SHADING}
        contents={async (loadSite) => projectContents(SHADING, project, await loadSite())}
      />
    </Stack>
  );
}
