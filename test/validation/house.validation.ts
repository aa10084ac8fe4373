import { ATLANTA_HOUSE, ATLANTA_SURFACES, ATLANTA_WINDOWS } from "../../src/functions/residential-load/rlf-example";
import { call } from "../support/cells";
import { sharedCsv, sharedJson } from "../support/shared";
import { worstOf, type ValidationSection } from "./comparison";

const example = (id) => sharedJson("tfm", "examples.json").find((each) => each.id === id);

/** Of pairs of a published and a computed figure, the one nearest its limit. */
function worst(label, pairs, unit, limit) {
  return worstOf(
    pairs.map(([published, computed]) => ({
      ...{ label: `${label}, worst of ${pairs.length}`, published, computed, unit },
      tolerance: typeof limit === "number" ? limit : limit(published),
    })),
  );
}

const halfPercent = (label, published, computed, unit) => ({
  label,
  published,
  computed,
  unit,
  tolerance: 0.005 * published,
});

function delhiRoom() {
  const { solar_W_m2: sun, U, ...room } = example("ch4_delhi_room").inputs;
  const wall = (area, face) => [area, U.wall, 90, sun[face], room.alpha, 0];
  const surfaces = [
    ["Area", "U", "Tilt", "Irradiance", "Absorptance", "Transmittance"],
    ...[wall(15 - room.window_south_m2, "S"), wall(15 - room.door_north_m2, "N"), wall(12, "E"), wall(12, "W")],
    [20, U.roof, 0, sun.roof, room.alpha, 0],
    [room.door_north_m2, U.door, 90, sun.N, room.alpha_door, 0],
    [room.window_south_m2, U.glass, 90, sun.S, room.alpha_glass, room.tau],
  ];
  const options = { Volume: 60, ACH: room.ach, "Internal gains": 700, "Room absorptance": room.alpha_space };
  return call("DAILYMEAN.LOAD", surfaces, room.ti_C, room.to_C, "SI", Object.entries(options))[0][1];
}

function atlantaOffice() {
  const office = sharedJson("rts", "examples.json").ashrae_6_heating.inputs;
  const surfaces = [["U", "Area"], office.windows, office.spandrel, office.brick, office.roof];
  const air = Object.entries({ Volume: office.volume_ft3, ACH: office.ach });
  return call("HEATING.LOAD", surfaces, office.inside_F, office.outside_F, "IP", air)[0][1];
}

function irradiancePairs(folder, file, edition) {
  return sharedCsv("tfm", "csv", folder, file).flatMap((row) =>
    row.exposure.split("/").flatMap((face) => {
      const [computed] = call("RLF.IRRADIANCE", face, row.latitude_deg, "SI", edition);
      return [row.ED_W_m2, row.Ed_W_m2, row.Et_W_m2].map((published, part) => [published, computed[part]]);
    }),
  );
}

function rogueRiver(quantity) {
  const row = sharedCsv("calculators", "borst-rogue-river.csv").find((each) => each.quantity === quantity);
  return Object.values(row).slice(2);
}

const WINDOW = Object.entries({ Height: 6, Depth: 4, Gap: 1.5, Sill: 2 });
const SKYLINE = [10, 12, 17, 24, 26, 29, 33, 31, 29, 29, 27, 25, 23, 20, 17, 13, 12, 11, 7, 10, 16, 13, 12, 13, 14].map(
  (altitude, index) => [10 * index - 120, altitude],
);

function slabMonths() {
  const [gains, hours, areas] = ["clear_Btu_day_terrain", "sun_h_terrain", "mass_area_ft2"].map(rogueRiver);
  return gains.flatMap((gain, month) => {
    const slab = { Area: areas[month], Thickness: 4, Density: 150, "Specific heat": 0.18, "Back resistance": 20 };
    if (gain === 0) return [];
    return [{ month, values: call("MASS.DAY", Object.entries(slab), gain, hours[month]).map(([, value]) => value) }];
  });
}

export const sections: ValidationSection[] = [
  {
    title: "Heating, residential and daily-mean loads",
    method:
      "The worked examples of the ASHRAE Handbook (2009, ch. 18, and ch. 17) and of Thermal Performance of Buildings, " +
      "held to 0.5%, since the books round as they go. The Handbook prints 752 W for the house's latent load, but its own two parts add up to 1,014 W.",
    compare() {
      const { published } = example("rlf_atlanta_house");
      const [heating, cooling, latent] = call("RLF.LOAD", ATLANTA_HOUSE, ATLANTA_SURFACES, ATLANTA_WINDOWS, "SI");
      return [
        halfPercent("Atlanta house, heating", published.total_heating_W, heating[1], "W"),
        halfPercent("Atlanta house, sensible cooling", published.total_cooling_W, cooling[1], "W"),
        halfPercent("Atlanta house, latent", published.latent_air_W + published.latent_internal_W, latent[1], "W"),
        halfPercent("New Delhi room, mean gain", example("ch4_delhi_room").published.total, delhiRoom(), "W"),
        halfPercent("Atlanta office, heating", 8038, atlantaOffice(), "Btu/h"),
      ];
    },
  },
  {
    title: "Basement and residential irradiance tables",
    method:
      "Every cell of the basement tables in ASHRAE 2009, ch. 18, and of the peak irradiance tables in Barnaby and " +
      "Spitler (2005) and the Handbook's ch. 17, held to one unit in the last printed place.",
    compare() {
      const walls = sharedCsv("rts", "csv", "basement_wall_U.csv").flatMap((row) => {
        const [, depth, ...published] = Object.values(row);
        return published.map((u, column) => [u, call("BASEMENT.WALLU", 0, depth, 1.47 + 5 * column)]);
      });
      const floors = sharedCsv("rts", "csv", "basement_floor_U.csv").flatMap((row) => {
        const [depth, ...published] = Object.values(row);
        return published.map((u, column) => [u, call("BASEMENT.FLOORU", 20 + 4 * column, depth, 1.47)]);
      });
      const paper = irradiancePairs("published", "rlf2005_irradiance.csv", "paper");
      const handbook = irradiancePairs("external", "rlf_hb_irradiance_newer.csv", "handbook");
      return [
        worst("Basement wall U", walls, "Btu/h·ft²·°F", 0.001),
        worst("Basement floor U", floors, "Btu/h·ft²·°F", 0.001),
        worst("Irradiance, paper", paper, "W/m²", 1),
        worst("Irradiance, Handbook", handbook, "W/m²", 1),
      ];
    },
  },
  {
    title: "Overhang, sun patch and sunlit slab",
    method:
      "Borst Engineering's house at Rogue River, Oregon. Shares and reaches are held to their printed digits. The gap " +
      "comes to 1.96503 ft from the printed angles, which just rounds up; they are rounded themselves. Borst " +
      "does not publish its slab model, so the slab is held to 2% and 0.3 °F.",
    compare() {
      const [[depth, gap]] = call("OVERHANG.DESIGN", 6, 61.02, 24.01);
      const atNoon = (name, quantity, scale = 1) =>
        rogueRiver(quantity).map((published, month) => [published, scale * call(name, WINDOW, 42.6, month + 1, 12)]);
      const sunHours = call("SHADING.HOURS", WINDOW, 42.6, SKYLINE);
      const winterHours = [0, 1, 2, 9, 10, 11].map((month) => {
        const [hours, minutes] = rogueRiver("sun_length_terrain")[month].split(":").map(Number);
        return [hours + minutes / 60, sunHours[month + 1][3]];
      });
      const slab = (quantity, row) =>
        slabMonths().map(({ month, values }) => [rogueRiver(quantity)[month], values[row]]);
      const inProportion = (label, pairs) => worst(label, pairs, "Btu", (published) => 0.02 * published);
      return [
        { label: "Overhang depth", published: 4.41, computed: depth, unit: "ft", tolerance: 0.005 },
        { label: "Gap above the glass, as printed", published: 1.96, computed: gap, unit: "ft" },
        {
          label: "The same, recomputed from the printed angles",
          published: 1.965,
          computed: gap,
          unit: "ft",
          tolerance: 0.0005,
        },
        worst("Sunlit share", atNoon("SHADING.SUNLIT", "sunlit_pct", 100), "%", 0.5),
        worst("Floor reach", atNoon("SHADING.REACH", "floor_reach_ft"), "ft", 0.005),
        worst("Time in sun behind hills, October to March", winterHours, "h", 1 / 60),
        inProportion("Heat to the room during sun", slab("mass_day_gain", 0)),
        inProportion("Heat to the room afterwards", slab("mass_night_gain", 1)),
        worst("Peak slab temperature", slab("mass_peak_F", 5), "°F", 0.3),
      ];
    },
  },
];
