import { scratchFolder, sunsheet } from "../support/cli";

const inFolder = scratchFolder();
const write = (id, ...settings) =>
  sunsheet("worksheet", id, ...settings.flatMap((each) => ["--set", each]), "--out", inFolder("sheet.xlsx"), "--force");

test.each(["heating", "heat-pump"])("the %s example prints no warning", async (id) => {
  expect(await write(id)).toMatchObject({ code: 0, err: "" });
});

test.each([
  ["heating", ["r=4;49;3.3;5;21"], /^Warning: A surface's R through framing.*\(Heating Load\)$/m],
  ["heat-pump", ["cataloguePower=2.18;2.32;2.46;2.6;2.74;2.88;3.02;3.16"], /power in W, not kW/],
  [
    "heat-pump",
    ["catalogueTemp=5;17;47", "catalogueCapacity=30000;27000;9000", "cataloguePower=3900;3000;600"],
    /capacity falls as the air warms/,
  ],
])("%s with %s is written, and its warning is printed", async (id, settings, warning) => {
  const { code, err } = await write(id, ...settings);
  expect([code, err]).toEqual([0, expect.stringMatching(warning)]);
  expect(err).not.toMatch(/to look at/);
});

test.each([
  ["heating", "r=5", /A surface has an area but no R-value/],
  ["psha", "tilt=0", /^Own tilt is "0"/],
])("%s with %s is refused for its cause", async (id, setting, cause) => {
  expect(await write(id, setting)).toMatchObject({ code: 2, err: expect.stringMatching(cause) });
});
