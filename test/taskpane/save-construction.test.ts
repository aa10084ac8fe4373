import fc from "fast-check";
import { draftOf, handbookAssembly, resolveAssembly, writtenAssembly } from "../../src/taskpane/layers/drafts";
import { saving } from "../../src/taskpane/layers/save";
import { opened } from "./support/opened";

const save = ({ store, open }, assembly) => store.edit(...saving(open(), assembly).edits);
const materialsOf = ({ open }, name) => writtenAssembly(open().building, name).drafts.map(({ material }) => material);

test("whatever layers a construction had, saving leaves it with the editor's, and the others as they were", async () => {
  const layers = fc.array(fc.constantFrom("Brick", "Gypsum board", "F04", "I01"), { minLength: 1, maxLength: 5 });
  const assembly = (name, materials) => ({ name, drafts: materials.map((material) => draftOf(material)) });
  const book = await opened();
  await save(book, assembly("Mine", ["Brick"]));
  await save(book, assembly("Other", ["I01", "Brick"]));
  const property = fc.asyncProperty(layers, async (materials) => {
    await save(book, assembly("Mine", materials));
    expect([materialsOf(book, "Mine"), materialsOf(book, "Other")]).toEqual([materials, ["I01", "Brick"]]);
  });
  await fc.assert(property, { numRuns: 15, seed: 13 });
});

test("a framed wall has the parallel-path U in the editor and in the building, in place of its stated R", async () => {
  const book = await opened();
  const own = (resistance, more) => ({ ...draftOf("Own resistance"), resistance, ...more });
  const drafts = [draftOf("F01"), own(3, { thickness: 0.14, framed: true }), own(0.5), draftOf("F02")];
  const wall = { name: "Wall", framing: 0.25, framingConductivity: 0.14, drafts };
  await save(book, wall);
  // The films are, and the studs 0.14 / 0.14 m²·K/W.
  const rest = 0.5 + 0.93 * 0.17611;
  const expected = 0.75 / (3 + rest) + 0.25 / (1 + rest);
  expect(resolveAssembly(wall, "SI").resolved.uValue).toBeCloseTo(expected, 4);
  expect(book.open().resolved.surfaces[0].construction.uValue).toBeCloseTo(expected, 4);
});

test("one changed thickness writes one cell, and a formula or note is lost only after it has been named", async () => {
  const book = await opened();
  await save(book, { ...handbookAssembly("Wall 11"), name: "Mine" });
  book.type("layers", "Mine, layer 2", "thickness", 1, "2/2");
  await book.store.refresh();
  const mine = writtenAssembly(book.open().building, "Mine");
  const withThickness = (index) => ({
    ...mine,
    drafts: mine.drafts.with(index, { ...mine.drafts[index], thickness: 0.0508 }),
  });

  expect(saving(book.open(), withThickness(1)).lost).toMatchObject([{ formula: "2/2" }]);
  expect(saving(book.open(), withThickness(2)).lost).toEqual([]);
  book.workbook.written.length = 0;
  await save(book, withThickness(2));
  expect(book.workbook.written).toMatchObject([{ value: 2 }]);
});
