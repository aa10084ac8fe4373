import { call } from "../../support/cells";

/** The functions face the glass to the equator by themselves, and count all twelve months. */
function bySlr(design, ap, nlc, { location }, tb) {
  const year = call("SLR.TABLE", design, ap, nlc, location, "IP", tb)[13];
  return { ssf: year[3], qaux: year[6] / 1e6 };
}

const equator = ({ climate }) => (climate.site.latitude < 0 ? 180 : 0);

export const DESIGNS = {
  psha: {
    figures(read, site) {
      const { ssf, qaux } = bySlr("DG-C3", 190, read("LCR.nlc"), site, read("LCR.tb"));
      const simulated = call("SSF.CHECK", "DG-C3", read("LCR.lcr"), site.location, "IP", read("LCR.tb"), 68)[1][1];
      return [
        ["azimuth", read("SOLARGAIN.azimuth"), equator(site)],
        ["air density", read("LCR.adr"), call("ADR", site.climate.site.elevation, "SI"), 1e-3],
        ["SSF", read("LCR.ssf"), ssf, 1e-6],
        ["Qaux", read("LCR.qaux"), qaux, 1e-6],
        ["Qaux by months", read("SLR.annualQaux"), qaux, 1e-6],
        ["simulated SSF", read("LCR.simulatedSsf"), simulated, 1e-6],
      ];
    },
  },
  simulation: {
    figures(read, site) {
      const { ssf, qaux } = bySlr("TW-A3", 300, 9000, site, read("SIMULATION.tb"));
      const options = Object.entries({ Tset: 68, Tmax: 78, "Internal gain": 40_000 / 24 / 300 });
      const [byLcr, byMonths, byHours] = read.all("SIMULATION.ssf");
      const isWinter = (site.climate.site.latitude < 0 ? [5, 6, 7, 8, 9] : [11, 12, 1, 2, 3]).includes(
        read("SIMULATION.monthOfWeek"),
      );
      return [
        ["azimuth", read("SIMULATION.azimuthInUse"), equator(site)],
        ["SSF by LCR", byLcr, ssf, 1e-6],
        ["SSF by SLR", byMonths, ssf, 1e-6],
        ["Qaux by SLR", read("SIMULATION.annualSlrQaux"), qaux, 1e-6],
        ["SSF by simulation", byHours, call("SSF.SIMULATE", "TW-A3", 30, site.location, "IP", options), 1e-6],
        ["the cold week is in winter", isWinter, true],
      ];
    },
  },
};
