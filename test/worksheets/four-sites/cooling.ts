// Each sheet against the cell functions for one day or for the year, given the example as tables of their own.
import { MONTH_NAMES } from "../../../src/core/calendar";
import { call, pairs } from "../../support/cells";
import { CONFERENCE_TABLES, listed, STORE_TABLES } from "../cooling-load/rooms";

/** The sheets round their constants to five digits. */
const SAME = 2e-4;

function conferenceRoom(read, { location }) {
  const { Peak, Month, Hour } = listed(call("ROOM.PEAK", location, ...CONFERENCE_TABLES));
  return [
    ["peak", read("RTS.peakSensible"), Peak, SAME],
    ["day", read("RTS.designDay"), `${Month} 21`],
    ["hour", read("RTS.peakHour"), Hour],
  ];
}

const storePeak = (location, Method) =>
  listed(call("ROOM.PEAK", location, ...STORE_TABLES, "IP", pairs({ Method, Infiltration: 630 })));

function spandrelWall(read, { location }) {
  const peaks = MONTH_NAMES.map((month) =>
    Math.max(...call("PRF.CONVOLVE", call("CTS", "Wall 1"), call("SOLAIR.DAY", location, month, 90, 60), 75).flat()),
  );
  return [["peak", read("SOLAIR.peakGain"), 0.08 * 120 * Math.max(...peaks), SAME]];
}

// None has `mayWarn`: these sheets must be right.
export const COOLING = {
  rts: { figures: conferenceRoom },
  cltd: {
    figures(read, { location }) {
      const { Peak, Month } = storePeak(location, "CLTD");
      return [
        ["peak", read("CLTD.peakSensible"), Peak, SAME],
        ["day", read("CLTD.designDay"), `${Month} 21`],
      ];
    },
  },
  tfm: {
    values: { zone: STORE_TABLES[0] },
    // The sheet weights transmitted sun, beam and diffuse, apart from the absorbed; ROOM.PEAK weights the beam apart.
    figures: (read, { location }) => [
      ["peak", read("TFM.peakSensible"), storePeak(location, "TFM").Peak, 0.03],
      ["the year's", read("TFM.peakSensible"), read("TFM.yearPeak"), SAME],
    ],
  },
  "sol-air": { figures: spandrelWall },
  "air-system": {
    figures: (read, site) => [
      ...conferenceRoom(read, site),
      // AIR.SUPPLY takes the air as dry.
      [
        "airflow",
        read("AIR.airflow"),
        call("AIR.SUPPLY", read("RTS.yearPeak"), 75, 55, "IP", site.climate.site.elevation / 0.3048),
        0.004,
      ],
    ],
  },
};
