const THREE_SYSTEMS = {
  design2: "WW-A3",
  ap2: 60,
  design3: "TW-A3",
  ap3: 40,
  overhangDepth: [2, 1, 1],
  overhangGap: [1, 1, 1],
  windowHeight: [6, 6, 6],
};

export const DESIGNS = {
  psha: {
    states: {
      "three shaded systems, and windows by their U": { cells: { ...THREE_SYSTEMS, windowU: 0.3, windowPanes: null } },
      "windows by both U and panes": { cells: { windowU: 0.3 } },
    },
  },
  simulation: { states: { "three shaded systems": { cells: THREE_SYSTEMS } } },
};
