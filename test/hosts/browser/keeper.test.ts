import { Keeper } from "../../../src/hosts/browser/keeper";
import { StoreError } from "../../../src/hosts/browser/store";

function keeperOf(write) {
  const keeper = new Keeper(
    { write },
    () => ({}),
    () => undefined,
  );
  keeper.changed();
  return keeper;
}

test("a tab that is behind another claims one revision only as it closes", async () => {
  const write = jest.fn().mockRejectedValueOnce(new StoreError("otherTab"));
  const keeper = keeperOf(write);
  await Promise.all([keeper.write(), keeper.write()]);
  await keeper.write();
  expect([write.mock.calls.length, keeper.problem, keeper.isBehind]).toEqual([1, "otherTab", true]);
});

test("a full store is tried again", async () => {
  const keeper = keeperOf(jest.fn().mockRejectedValueOnce(new StoreError("full")));
  await keeper.write();
  expect(keeper.problem).toBe("full");
  await keeper.write();
  expect([keeper.problem, keeper.isBehind]).toEqual([undefined, false]);
});
