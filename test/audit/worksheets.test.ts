import { audit } from "../../src/audit/audit";
import { planReport } from "../../src/audit/report";
import { stampedSubmissions } from "../../src/audit/submissions";
import { findWorksheet, WORKSHEETS } from "../../src/worksheets/catalogue";
import { planWorksheet } from "../../src/worksheets/layout";
import { PSHA } from "../../src/worksheets/passive-solar";
import { blockOf, cellsById } from "./support/hand-calculation";
import { doubleSlips, falseAlarms, singleSlips } from "./support/trials";

const auditOf = (blocks) => audit(stampedSubmissions(blocks)[0]);
const notable = ({ findings }) =>
  findings.filter(({ verdict, isTypedOver }) => verdict === "wrong" || verdict === "carried" || isTypedOver);

/** The PSHA sheets as read from a workbook, with a way to type a constant into one of their cells. */
function insertedPsha(form) {
  const plans = planWorksheet(PSHA, { units: "IP", form });
  const blocks = plans.map(blockOf);
  const type = (sheet, id, change) => {
    const { row, column } = cellsById(plans[sheet]).get(id);
    blocks[sheet].values[row][column] = change(blocks[sheet].values[row][column]);
    blocks[sheet].formulas[row][column] = null;
    return { sheet: plans[sheet].name, row, column };
  };
  return { blocks, type };
}

describe.each(WORKSHEETS.map((worksheet) => [worksheet.id, worksheet]))("%s", (_, worksheet) => {
  test.each([
    ["live", "IP"],
    ["portable", "SI"],
  ])("an untouched %s form in %s has nothing to report", (form, units) => {
    const outcome = auditOf(planWorksheet(worksheet, { units, form }).map(blockOf));
    expect(notable(outcome)).toEqual([]);
    expect(
      outcome.findings.filter(({ verdict, expected }) => verdict === "ok" && expected !== undefined).length,
    ).toBeGreaterThan(5);
  });
});

// A sample. docs/validation.md has the full runs.
describe("generated calculations", () => {
  const count = 2 * WORKSHEETS.length;
  test("correct ones raise no alarm", () => expect(falseAlarms(count)).toEqual([]));

  test("a planted slip is found, and named nine times in ten", () => {
    const { notFound, notNamed } = singleSlips(count);
    expect(notFound).toEqual([]);
    expect(notNamed.length).toBeLessThanOrEqual(0.1 * count);
  });

  test("two independent slips are both found", () => expect(doubleSlips(WORKSHEETS.length)).toEqual([]));
});

describe("a live or portable worksheet", () => {
  test("a formula that was typed over is found, even where the value is right", () => {
    const { blocks, type } = insertedPsha("live");
    const place = type(0, "tlc", (value) => value);
    expect(notable(auditOf(blocks))).toEqual([
      expect.objectContaining({ step: "TLC", verdict: "ok", isTypedOver: true, place }),
    ]);
  });

  test("a wrong value typed over a formula is the first wrong step", () => {
    const { blocks, type } = insertedPsha("portable");
    const place = type(0, "qaux", (value) => value * 1000);
    expect(auditOf(blocks).firstWrong).toMatchObject({
      place,
      cause: expect.stringMatching(/typed over.*power of ten/),
    });
  });

  test("an angle that is a whole turn away is the same angle", () => {
    const [plan] = planWorksheet(findWorksheet("sol-air"), { units: "IP", form: "portable" });
    const verdictFor = (turn) => {
      const block = blockOf(plan);
      const { row, column } = [...cellsById(plan)].find(([id]) => /^azimuth\b/.test(id) && id !== "azimuth")[1];
      block.values[row][column] += turn;
      block.formulas[row][column] = null;
      return auditOf([block]).findings.find(({ isTypedOver }) => isTypedOver).verdict;
    };
    expect([360, 180].map(verdictFor)).toEqual(["ok", "wrong"]);
  });

  test("a coefficient of the user's own is no mistake", () => {
    const { blocks, type } = insertedPsha("live");
    type(2, "a", () => 0.6);
    expect(auditOf(blocks).findings.find(({ step }) => step === "A")).toMatchObject({
      verdict: "ok",
      isTypedOver: true,
    });
  });

  test("a frozen look-up that its inputs have left behind is wrong", () => {
    const { blocks, type } = insertedPsha("portable");
    type(0, "site", () => "Madison");
    expect(auditOf(blocks).firstWrong.cause).toContain("frozen look-up");
  });

  test("inserted rows and renamed tabs do not matter, and two copies are kept apart", () => {
    const { blocks } = insertedPsha("live");
    const padded = (grid) =>
      grid.toSpliced(
        20,
        0,
        grid[0].map(() => null),
      );
    const moved = blocks.map((block, index) => ({
      ...block,
      sheet: `Tab ${index}`,
      values: padded(block.values),
      formulas: padded(block.formulas),
    }));
    const submissions = stampedSubmissions([...moved, ...blocks]);
    expect(submissions.map((submission) => notable(audit(submission)))).toEqual([[], []]);
  });

  test.each([
    [(stamp) => stamp.replace('"format":1', '"format":2'), "from a later Sunsheet"],
    [(stamp) => stamp.slice(0, 40), "is damaged"],
    [(stamp) => stamp.replace(/"column":\d+/, '"column":3'), "Columns were added"],
  ])("a stamp that cannot be used is explained", (spoil, message) => {
    const [block] = insertedPsha("live").blocks;
    block.values[0] = block.values[0].map((cell) => (String(cell).startsWith("sunsheet:") ? spoil(cell) : cell));
    expect(() => stampedSubmissions([block])).toThrow(message);
  });

  test("the report puts the mistake first, on a sheet of a new name", () => {
    const { blocks, type } = insertedPsha("live");
    type(0, "qaux", (value) => value * 24);
    const [submission] = stampedSubmissions(blocks);
    const report = planReport(submission, audit(submission), ["Audit report"]);
    const texts = report.cells.map(({ value }) => value);
    expect(report.name).toBe("Audit report (2)");
    expect(texts.indexOf("wrong")).toBeLessThan(texts.indexOf("ok"));
    expect(texts).toContainEqual(expect.stringContaining("The first wrong step is Qaux."));
  });
});
