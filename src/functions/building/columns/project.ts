import { DUCT_LOCATIONS, DWELLINGS, ROOM_MASSES, ROOM_USES } from "../../../core/building";
import { Q } from "../../../core/units";
import { choice, percentile, units, type Param } from "../../boundary";
import { fuel } from "../../fuel/fuel";
import { SOIL_BOUNDS } from "../../ground/ground";
import { custom, figure, oneOf, words, yesOrNo, type Declarations } from "./column";
import { roomConditions, skylineColumn } from "./shared";

const SHARE = { min: 0, max: 1 } as const;

function percentileOf<const Percent extends number>(help: string, percents: readonly Percent[]): Param<Percent> {
  return { ...percentile(help, percents), choices: percents.map(String) };
}

const use = choice("It gives the usual activity, hours and outdoor air", ROOM_USES, {
  house: "dwelling",
  home: "dwelling",
  residential: "dwelling",
  apartment: "dwelling",
  conference: "meeting room",
  meeting: "meeting room",
  retail: "shop",
  store: "shop",
});

const DESIGN = "Design conditions";
const SITE = "Surroundings";
const PLANT = "Plant and prices";
const KIND = "Kind of building";

export const PROJECT_COLUMNS: Declarations<"project"> = {
  title: words("For the title block of each worksheet", { ifBlank: "none", aliases: ["project name", "name"] }),
  author: words("For the title block of each worksheet", { ifBlank: "none", aliases: ["by", "prepared by"] }),
  site: words('A station, such as "Madison" or "Portland, OR"', { aliases: ["location", "station", "city"] }),
  climateSheet: words("The name of a climate sheet in this workbook, which is then used in place of a station", {
    ifBlank: "the station",
  }),
  units: oneOf(
    { ...units, description: "Of results and messages. A number here is always in the unit that its header names" },
    { ifBlank: "the headers'" },
  ),
  ...roomConditions(["68 °F, 20 °C", "75.2 °F, 24 °C", "0.5"]),
  use: oneOf(use, { ifBlank: "dwelling", group: KIND }),
  dwelling: oneOf(choice("For the residential load factors", DWELLINGS), { ifBlank: "detached", group: KIND }),
  storeys: figure(
    "Above ground",
    Q.count,
    { min: 1, max: 200, whole: true },
    { ifBlank: "the rooms', or 1", group: KIND, aliases: ["stories", "floors"] },
  ),
  bedrooms: figure(
    "For the residential load factors",
    Q.count,
    { min: 0, max: 50, whole: true },
    { ifBlank: "the method's", group: KIND },
  ),
  winterHumidity: figure("Indoor relative humidity, from 0 to 1", Q.fraction, SHARE, {
    ifBlank: "0.35",
    group: DESIGN,
  }),
  summerHumidity: figure(
    "Indoor relative humidity, from 0 to 1",
    Q.fraction,
    { above: 0, max: 1 },
    { ifBlank: "0.5", group: DESIGN },
  ),
  ventAbove: figure(
    "The room temperature above which windows are opened",
    Q.temperature,
    { min: 10, max: 50 },
    { ifBlank: "the method's", group: DESIGN },
  ),
  heatingPercentile: custom(
    percentileOf("The percentage of the year's hours that are warmer than the design", [99, 99.6]),
    Number,
    { ifBlank: "99", group: DESIGN },
  ),
  coolingPercentile: custom(percentileOf("The same for the year's cooling design", [0.4, 1, 2]), Number, {
    ifBlank: "1",
    group: DESIGN,
  }),
  monthlyPercentile: custom(percentileOf("The same for a month's design day", [0.4, 2, 5, 10]), Number, {
    ifBlank: "5",
    group: DESIGN,
  }),
  skyline: skylineColumn("open", SITE),
  groundReflectance: figure("About 0.2 for grass, and 0.7 for snow", Q.fraction, SHARE, {
    ifBlank: "the method's",
    group: SITE,
    aliases: ["albedo"],
  }),
  soilConductivity: figure("For a basement", Q.linearConductance, SOIL_BOUNDS, {
    ifBlank: "average soil",
    group: SITE,
  }),
  unheatedSpaceLoss: figure(
    "From a garage or porch to outdoors, leakage included",
    Q.conductance,
    { above: 0 },
    { ifBlank: "as cold as outdoors", group: SITE },
  ),
  heatRecovery: figure("The effectiveness of the ventilation's heat exchanger, from 0 to 1", Q.fraction, SHARE, {
    ifBlank: "none",
    group: PLANT,
  }),
  ducts: oneOf(choice("Where the ducts run", DUCT_LOCATIONS), { ifBlank: "conditioned", group: PLANT }),
  fuel: oneOf(fuel, { ifBlank: "electricity, kWh", group: PLANT }),
  efficiency: figure(
    "Of the heater over the season, such as 0.92. A heat pump's is above 1",
    Q.fraction,
    { above: 0, max: 8 },
    { ifBlank: "0.8; electric, 1", group: PLANT, aliases: ["AFUE", "COP"] },
  ),
  fuelPrice: figure(
    "For one of the fuel's units of sale",
    Q.ratio,
    { min: 0 },
    { ifBlank: "no cost is given", group: PLANT },
  ),
  electricityPrice: figure("For one kWh", Q.ratio, { min: 0 }, { ifBlank: "no cost is given", group: PLANT }),
};

const INHERITED = "project's";

export const ROOM_COLUMNS: Declarations<"rooms"> = {
  name: words("A heated or cooled space. A house may be one room", { aliases: ["room", "zone", "space", "room name"] }),
  use: oneOf(use, { ifBlank: INHERITED }),
  storey: words("A label, by which storeys are counted", {
    ifBlank: "none",
    group: "Labels",
    aliases: ["story", "level"],
  }),
  airSystem: words("A label for the system that serves it", { ifBlank: "none", group: "Labels", aliases: ["system"] }),
  floorArea: figure("Of all its storeys together", Q.area, { above: 0, max: 1e6 }, { aliases: ["area"] }),
  height: figure(
    "From floor to ceiling, as a mean",
    Q.length,
    { above: 0, max: 100 },
    { ifBlank: "from volume", aliases: ["ceiling height"] },
  ),
  volume: figure(
    "In place of floor area × height",
    Q.volume,
    { above: 0, max: 1e8 },
    { ifBlank: "area × height", group: "Air" },
  ),
  ...roomConditions([INHERITED, INHERITED, INHERITED], "Air"),
  ventilation: figure(
    "Outdoor air that a fan brings in",
    Q.airflow,
    { min: 0, max: 1e4 },
    { ifBlank: "by use", group: "Air", aliases: ["outdoor air"] },
  ),
  mass: oneOf(choice("The weight of its structure, which delays cooling loads", ROOM_MASSES), {
    ifBlank: "medium",
    group: "Mass",
    aliases: ["inside mass", "weight"],
  }),
  carpet: yesOrNo("Whether its floor is carpeted", { ifBlank: "yes", group: "Mass" }),
};
