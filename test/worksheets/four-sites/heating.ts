import { indexOfMax, sum, times } from "../../../src/core/numerics";
import { call, pairs } from "../../support/cells";

const TYPED_WEATHER = /is typed, and is the example's/;
const valueAt = ({ location }, item, month = null) => call("CLIMATE.VALUE", location, item, "IP", month);
const monthly = ({ location }, item) => call("CLIMATE.MONTHLY", location, item).flat();
const rowsOf = (read, ...keys) =>
  read
    .all(keys[0])
    .map((_, row) => keys.map((key) => read.all(key)[row]))
    .filter(([first]) => first !== null);

/** The room's gain in each month, by the functions. */
function meanGains(read, site) {
  const keys = ["area", "u", "tilt", "absorptance", "transmittance", "facing"].map((id) => `DAILYMEAN.${id}`);
  const rows = rowsOf(read, ...keys);
  const suns = rows.map((row) => call("CLIMATE.SUN", site.location, row[2], row[5]).flat());
  const options = pairs({
    Volume: read("DAILYMEAN.volume"),
    ACH: 2,
    "Internal gains": read("DAILYMEAN.internal"),
    "Room absorptance": 0.6,
    Elevation: valueAt(site, "elevation"),
  });
  return monthly(site, "TA").map((outdoor, month) => {
    const hours = 24 * new Date(2001, month + 1, 0).getDate();
    const surfaces = [
      ["Area", "U", "Tilt", "Absorptance", "Transmittance", "Sun"],
      ...rows.map((row, index) => [...row.slice(0, 5), suns[index][month] / hours]),
    ];
    return call("DAILYMEAN.LOAD", surfaces, read("DAILYMEAN.indoor"), outdoor, "IP", options)[0][1];
  });
}

export const HEATING = {
  heating: {
    mayWarn: /bills are those of the example's house/,
    figures: (read, site) => [
      ["outdoor temperature", read("HEATING.outdoor"), valueAt(site, "heating 99%")],
      ["elevation", read("HEATING.elevation"), valueAt(site, "elevation")],
      ["degree-days", read("FUEL.dd"), sum(call("DEGREEDAYS", site.location, "IP", read("FUEL.balance")).flat()), 1e-9],
      ["conductance from bills", read("BILLS.billUa"), ""],
    ],
  },
  rlf: {
    mayWarn: TYPED_WEATHER,
    figures: (read, site) =>
      Object.entries({
        latitude: "latitude",
        elevation: "elevation",
        heatingOutdoor: "heating 99%",
        coolingOutdoor: "cooling 1%",
        dailyRange: "daily range",
      }).map(([id, item]) => [item, read(`RLF.${id}`), valueAt(site, item)]),
  },
  "heat-pump": {
    mayWarn: /is the example's, for Madison/,
    figures: (read, site) => [
      ["solar savings", read("HEATPUMP.ssf"), null],
      ["design temperature", read("HEATPUMP.designTemp"), valueAt(site, "heating 99%")],
      ["hours that need heat", read("HEATPUMP.heatingHours"), call("HEATPUMP.HOURS", site.location, -140, 60)],
    ],
  },
  "daily-mean": {
    mayWarn: TYPED_WEATHER,
    figures: (read, site) => [
      // The example's inputs are converted to five digits.
      ["the highest month's gain", read("DAILYMEAN.total"), Math.max(...meanGains(read, site)), 1e-3],
      ["the same, month by month", read("DAILYMEAN.total"), Math.max(...read.all("DAILYMEAN.monthTotal")), 1e-9],
      ["outside the unheated room", read.all("ROOMTEMP.beyondTemp")[1], valueAt(site, "heating 99%")],
    ],
  },
  shading: {
    mayWarn: TYPED_WEATHER,
    figures(read, site) {
      const { latitude } = site.climate.site;
      const warmest = read.all("SHADING.months")[indexOfMax(monthly(site, "TA"))];
      const [[depth]] = call("OVERHANG.DATES", 6, latitude, `${warmest} 21`, latitude < 0 ? "Jun 21" : "Dec 21");
      return [
        ["depth needed", read("SHADING.designDepth"), depth, 1e-6],
        ["depth used", read("SHADING.depth"), depth, 1e-6],
        ["skyline", read("SHADING.horizon"), null],
      ];
    },
  },
  mass: {
    mayWarn: /Another month of the heating season|sun typed here is the example's/,
    figures(read, { location }) {
      const degreeDays = call("DEGREEDAYS", location).flat();
      const gains = times(12, (month) =>
        degreeDays[month] > Math.max(...degreeDays) / 2
          ? call("CLEARDAY.GAIN", "DG-B1", location, "IP", null, month + 1)
          : 0,
      );
      return [
        // The sheet keeps to midwinter unless another month has 10% more.
        ["the winter's largest gain", read("MASS.gain"), 150 * Math.max(...gains), 0.1],
        ["the slab's gain", read("SLAB.gainUsed"), read("MASS.gain")],
      ];
    },
  },
  moisture: {
    figures(read, site) {
      const layers = [["Permeance", "R"], ...rowsOf(read, "MOISTURE.permeance", "MOISTURE.r")];
      const rates = call("MOISTURE.YEAR", layers, site.location, 68, 0.35)
        .slice(1)
        .map((row) => row[2]);
      const temps = monthly(site, "TA");
      const worst = indexOfMax(Math.max(...rates) > 0 ? rates : temps.map((temp) => -temp));
      return [["the worst month's temperature", read("MOISTURE.outdoor"), temps[worst]]];
    },
  },
};
