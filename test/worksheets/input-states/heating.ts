const NAMES = {
  "\\.(surface|side|bridge|period|window|layer):": "A name, which the arithmetic does not use",
};
const AT_A_SITE = { "at a site": { cells: { site: "Denver" } } };

export const HEATING = {
  heating: {
    idle: NAMES,
    states: {
      "with no site": {
        cells: { site: null, ownOutdoor: 0, ownGround: 35, ownElevation: 0, ownDd: 6000, ownSsf: 0.2 },
      },
    },
  },
  rlf: { idle: { ...NAMES, "height:[67]": "These windows have no overhang" }, states: AT_A_SITE },
  "heat-pump": { idle: { "\\.unit$": "A name, which the arithmetic does not use" } },
  "daily-mean": {
    idle: { ...NAMES, "facing:6": "A flat roof faces no way" },
    states: { "the example": { idle: { facing: "With no site, the typed sun stands for the facing" } }, ...AT_A_SITE },
  },
  shading: { states: AT_A_SITE },
  mass: { idle: NAMES, states: { "with the sun typed": { cells: { ownSun: 1200 } } } },
  moisture: { idle: NAMES },
};
