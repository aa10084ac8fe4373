import { exampleHouse, resolveBuilding } from "../../../src/core/building";
import { passiveSolarInput } from "../../../src/core/methods/passive-solar/from-building";
import { houseHeating } from "../../../src/core/methods/passive-solar/house";
import { ip, Q, toCore } from "../../../src/core/units";
import { findWorksheet } from "../../../src/worksheets/catalogue";
import { calculate } from "../../../src/worksheets/engine";
import { requestFor } from "../../../src/worksheets/from-building";
import { unlessRefused, workbooks } from "./support";

/** A worksheet's figures for a building, by key and in the core's units. */
function figuresOf(id, source) {
  const worksheet = findWorksheet(id);
  const calculation = calculate(worksheet, requestFor(worksheet, source, { form: "live" }));
  const { variables, units } = calculation.model;
  return (key) => toCore(calculation.read(key)[0], variables.get(key).item.quantity[units]);
}

const expectAgreement = (a, b) => expect(Math.abs(a - b)).toBeLessThanOrEqual(0.001 * Math.abs(b));

function expectOneAnswer(source) {
  const { input } = passiveSolarInput(source.building);
  const heating = houseHeating(input);
  const [psha, simulation] = [figuresOf("psha", source), figuresOf("simulation", source)];
  expectAgreement(psha("LCR.nlc"), input.nlc);
  expectAgreement(psha("LCR.tlc"), heating.tlc);
  expectAgreement(psha("LCR.qaux"), heating.auxiliary);
  expectAgreement(simulation("SIMULATION.tlc"), heating.tlc);
  expectAgreement(simulation("SIMULATION.annualSlrQaux"), heating.auxiliary);
  expectAgreement(figuresOf("heating", source)("FUEL.qaux"), heating.auxiliary);
}

const withWindows = (house, windows) => ({ ...house, windows: windows(house.windows) });

test("random buildings get one answer from the core and from each worksheet, within 0.1%", () => {
  const held = workbooks().filter(({ source }) => unlessRefused(() => figuresOf("psha", source)));
  expect(held.length).toBeGreaterThan(1);
  for (const { source } of held) expectOneAnswer(source);
});

test("so does a house in Helena, which needs more heat under a 4 ft overhang", () => {
  const open = exampleHouse("Helena");
  const shaded = withWindows(open, (all) =>
    all.map((each) => (each.solarSystem ? { ...each, overhang: ip(4, Q.length) } : each)),
  );
  const [without, under] = [open, shaded].map((house) => ({ building: resolveBuilding(house) }));
  expectOneAnswer(under);
  expect(figuresOf("psha", under)("LCR.qaux")).toBeGreaterThan(figuresOf("psha", without)("LCR.qaux"));
});

describe("a house with many solar windows", () => {
  const house = exampleHouse("Boise");
  const solar = house.windows.find(({ solarSystem }) => solarSystem);
  const split = (changes) =>
    resolveBuilding(
      withWindows(house, (all) => [
        ...all.filter((each) => each !== solar),
        ...changes.map((change, index) => ({
          ...solar,
          name: `Bay ${index + 1}`,
          area: solar.area / changes.length,
          ...change,
        })),
      ]),
    );

  test("is the same house where they are alike", () => {
    const { input } = passiveSolarInput(split([{}, {}, {}, {}, {}]));
    expect(input.systems).toHaveLength(1);
    expectAgreement(
      houseHeating(input).auxiliary,
      houseHeating(passiveSolarInput(resolveBuilding(house)).input).auxiliary,
    );
  });

  test("keeps all its glass where they differ in shade, and says whose shade was dropped", () => {
    const building = split([0.1, 0.2, 0.3, 0.4, 0.5].map((overhang) => ({ overhang })));
    const { input, ignored } = passiveSolarInput(building);
    expect(input.systems).toHaveLength(3);
    expectAgreement(
      input.systems.reduce((total, { area }) => total + area, 0),
      solar.area,
    );
    expect(ignored.flatMap(({ fields }) => fields).filter(({ key }) => key === "overhang")).toHaveLength(2);
    expectOneAnswer({ building });
  });

  test("is refused by PSHA's sheets where they are of four designs", () => {
    const building = split(["DG-A1", "TW-A3", "WW-A3", "DG-C3"].map((solarSystem) => ({ solarSystem })));
    expect(() => figuresOf("psha", { building })).toThrow(/has 4 solar systems .* holds 3/);
  });
});
