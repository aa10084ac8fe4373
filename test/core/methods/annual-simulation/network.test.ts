import fc from "fast-check";
import { mean, times } from "../../../../src/core/numerics";
import { construction } from "../../../../src/core/physics/conduction/catalogue";
import { masslessLayer, solidLayer, withoutFilms } from "../../../../src/core/physics/conduction/layer";
import { lightShares, radiantAreas } from "../../../../src/core/physics/network/enclosure";
import { Network } from "../../../../src/core/physics/network/network";
import { runDesignDay, runYear } from "../../../../src/core/physics/network/run";
import { Solver } from "../../../../src/core/physics/network/solver";
import { runToEnd } from "../../../../src/core/task";
import { between } from "../../../support/arbitraries";
import { expectWithin } from "../../../support/cells";
import { wallAgainstFactors } from "./periodic-wall";

const concrete = (thickness) => solidLayer({ thickness, conductivity: 1.73, density: 2400, specificHeat: 840 });
const anyLayer = fc.oneof(
  between(0.01, 3).map((resistance) => masslessLayer(resistance)),
  fc
    .record({ thickness: between(0.001, 0.3), conductivity: between(0.03, 50), density: between(10, 8000) })
    .map((solid) => solidLayer({ ...solid, specificHeat: 900 })),
);
const anyWall = fc.array(anyLayer, { minLength: 1, maxLength: 4 });
const hourly = (hours, make) => Float64Array.from(times(hours, make));

/** A sunlit wall behind glass, with a one-way vent, in front of a room: every kind of link at once. */
function everyKindOfLink(layers, hours, band) {
  const network = new Network(hours);
  const outdoors = network.boundary(hourly(hours, (hour) => 5 + 10 * Math.sin(hour / 3.8)));
  const [front, back, cavity, room] = [network.node(), network.node(), network.node(50), network.node(2e4)];
  const sun = hourly(hours, (hour) => Math.max(0, 600 * Math.sin((Math.PI * (hour - 6)) / 12)));
  network.wall(front, back, 1, layers);
  network.heat(front, sun);
  network.link(front, outdoors, { radiantArea: 0.5, scheduled: { series: sun, scale: 0.002 } });
  const vent = network.link(cavity, room, { stack: 200 });
  network.link(front, cavity, { convection: { warmer: 2, cooler: 1, least: 0.3 }, swept: { vent, scale: 0.02 } });
  network.link(cavity, outdoors, { fixed: 2 });
  network.link(back, room, { fixed: 8 });
  network.link(room, outdoors, { fixed: 6 });
  if (band) {
    network.control({ node: room, heatBelow: 18, coolAbove: 24, venting: { outdoors, conductance: 5 } });
    network.control({ node: cavity, heatBelow: 7, coolAbove: 35 });
  }
  return { network, outdoors, front, cavity, room, vent };
}

describe("walls", () => {
  test.each(["Wall 1", "Wall 11", "Wall 23", "Wall 35", "Roof 10"])("%s follows its response factors", (name) => {
    expect(wallAgainstFactors(construction(name).layers)).toBeLessThan(0.01);
  });

  test("a thick slab takes heat as a semi-infinite solid does", () => {
    // Carslaw and Jaeger: under a steady flux q the surface rises by 2q√(t / π k ρ c).
    const network = new Network(1);
    const face = network.node();
    network.wall(face, network.node(), 1, [concrete(0.6)]);
    const solver = new Solver(network, 60, 0);
    solver.gain[face] = 200;
    times(360, () => solver.step());
    expectWithin(solver.temperature[face], 400 * Math.sqrt(21_600 / (Math.PI * 1.73 * 2400 * 840)), 0.1);
  });

  test("hold the heat capacity of their layers", () => {
    fc.assert(
      fc.property(anyWall, between(1, 1e6), (layers, step) => {
        const network = new Network(1);
        network.wall(network.node(), network.node(), 2, layers);
        const capacity = 2 * layers.reduce((total, layer) => total + layer.capacity, 0);
        expectWithin(new Solver(network, step, 10).storedEnergy(), 10 * capacity, 1e-4 * capacity + 1e-9);
      }),
      { numRuns: 40 },
    );
  });

  test("a partition whose faces are one node is two half walls, insulated at the middle", () => {
    const loads = [true, false].map((isWhole) => {
      const network = new Network(24);
      const [air, face] = [network.node(), network.node()];
      if (isWhole) network.wall(face, face, 1, [concrete(0.2)]);
      else network.wall(face, network.node(), 2, [concrete(0.1)]);
      network.link(face, air, { fixed: 8 });
      network.heat(
        face,
        hourly(24, (hour) => (hour === 0 ? 100 : 0)),
      );
      network.control({ node: air, heatBelow: 20, coolAbove: 20 });
      return runDesignDay(network).cooling[0];
    });
    // The half wall has a node at its back, which is linear in time; the limit is 1% of the peak, as for any wall.
    expectWithin(loads[0], [...loads[1]], 0.01 * loads[1][0]);
  });

  test("reach the steady flow that their resistance gives", () => {
    const layers = withoutFilms(construction("Wall 23").layers);
    const network = new Network(24);
    const [outer, room] = [network.node(), network.node()];
    network.link(outer, network.boundary(network.constant(0)), { fixed: 20 });
    network.wall(outer, room, 1, layers);
    network.control({ node: room, heatBelow: 20, coolAbove: 20 });
    const resistance = 0.05 + layers.reduce((total, layer) => total + layer.resistance, 0);
    expectWithin(mean(runDesignDay(network).heating[0]), 20 / resistance, 1e-3);
  });
});

describe("a network", () => {
  test("conserves energy, whatever its wall and its step", () => {
    fc.assert(
      fc.property(anyWall, fc.integer({ min: 1, max: 6 }), fc.boolean(), (layers, stepsPerHour, band) => {
        const { network } = everyKindOfLink(layers, 72, band);
        const { gained, heating, cooling, lost, stored } = runToEnd(runYear(network, { stepsPerHour })).balance;
        expectWithin((gained + heating - cooling - lost - stored) / gained, 0, 1e-6);
      }),
      { numRuns: 30 },
    );
  });

  test("settles on the outdoor temperature at any step from a second to a year", () => {
    fc.assert(
      fc.property(anyWall, between(0, 7.5), (layers, exponent) => {
        const { network, outdoors } = everyKindOfLink(layers, 1, false);
        const solver = new Solver(network, 10 ** exponent, 40);
        solver.temperature[outdoors] = 0;
        let energy = solver.storedEnergy();
        for (let step = 0; step < 60; step++) {
          solver.step();
          expect(solver.storedEnergy()).toBeLessThanOrEqual(energy + 1e-3);
          expect(Math.max(...solver.temperature.map(Math.abs))).toBeLessThan(40.5);
          energy = solver.storedEnergy();
        }
        if (exponent > 7)
          expectWithin(
            solver.temperature,
            times(5, () => 0),
            1e-3,
          );
      }),
      { numRuns: 40 },
    );
  });

  test("never lets a vent carry heat backwards", () => {
    const { network, outdoors, front, cavity, room, vent } = everyKindOfLink([concrete(0.05)], 1, true);
    const solver = new Solver(network, 1800, 20);
    solver.temperature[outdoors] = -5;
    const flows = times(200, (step) => {
      solver.gain[front] = step % 20 < 6 ? 900 : 0;
      solver.step();
      return solver.conductances.values[vent] * (solver.temperature[cavity] - solver.temperature[room]);
    });
    expect(Math.min(...flows)).toBeGreaterThanOrEqual(-0);
    expect(Math.max(...flows)).toBeGreaterThan(20);
  });

  test.each([
    ["heats a cold room", 0, 0, 18, 180],
    ["leaves a mild room alone", 10, 100, 20, 0],
    ["vents just enough", 10, 300, 24, -160],
    ["lets the room rise with the vents wide open", 10, 900, 40, -600],
    ["keeps hot air out", 35, 0, 35, 0],
  ])("%s", (_, outdoorTemp, gain, roomTemp, supplied) => {
    // The room loses 10 W/K, and 20 W/K more with its vents open.
    const network = new Network(1);
    const [outdoors, room] = [network.boundary(network.constant(0)), network.node()];
    network.link(room, outdoors, { fixed: 10 });
    network.control({ node: room, heatBelow: 18, coolAbove: 24, venting: { outdoors, conductance: 20 } });
    const solver = new Solver(network, 1800, 20);
    [solver.temperature[outdoors], solver.gain[room]] = [outdoorTemp, gain];
    solver.step();
    expectWithin([solver.temperature[room], solver.supplied[0]], [roomTemp, supplied], 1e-9);
  });
});

describe("an enclosure", () => {
  test("gives the faces of a black cube the exchange that their view factors do", () => {
    // One face against the other five, all at one temperature, has a view factor of 1.
    const [area] = radiantAreas(times(6, () => ({ area: 1, emittance: 1 })));
    expectWithin(1 / (1 / area + 1 / (5 * area)), 1, 1e-9);
  });

  test("absorbs all the light where there is no glass, and otherwise loses some", () => {
    const face = fc.record({ area: between(0.1, 50), absorptance: between(0.05, 1) });
    fc.assert(
      fc.property(
        fc.array(face, { minLength: 1, maxLength: 6 }),
        between(0, 1),
        between(0, 0.5),
        (faces, aimed, light) => {
          const kept = (all) => {
            const shares = lightShares(all, [aimed], light);
            return shares.faces.reduce((total, share) => total + share, shares.lightweight);
          };
          expectWithin(kept(faces), 1, 1e-9);
          expect(kept([...faces, { area: 5, absorptance: 0.1, transmittance: 0.7 }])).toBeLessThanOrEqual(1 + 1e-9);
        },
      ),
    );
  });
});
