import axe from "axe-core";
import { house } from "../support/audit";
import { planOf } from "../support/plans";
import { insertPlans } from "./support/grid";
import { openHost } from "./support/host";
import { unfold, writeQuickHouse } from "./support/pane";

/** Serious and critical findings, and anything that sticks out of the pane's side. */
async function faults({ page }, view) {
  await page.evaluate(() =>
    Promise.all(
      document
        .getAnimations()
        .flatMap((each) => (each.effect.getTiming().iterations === Infinity ? [] : each.finished.catch(() => 0))),
    ),
  );
  const found = await page.evaluate(async () => {
    // Fluent's focus manager puts unseen focusable markers round a group, and hides them from screen readers on purpose.
    const { violations } = await window.axe.run(
      { include: "#pane", exclude: "[data-tabster-dummy]" },
      { resultTypes: ["violations"] },
    );
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    const wide = [...document.querySelectorAll("#pane, #pane [role=tabpanel]")].filter(
      (each) => each.scrollWidth > each.clientWidth,
    );
    return [
      ...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`),
      ...wide.map(() => "wider than the pane"),
    ];
  });
  return found.map((fault) => `${view}: ${fault}`);
}

test.each(["light", "dark", "highContrast"])(
  "every view fits 320 px with no serious axe-core finding: %s",
  async (theme) => {
    const host = await openHost({ empty: true, theme });
    try {
      const { page, pane } = host;
      await page.evaluate(axe.source);
      const view = pane.locator("[role=tabpanel]:visible");
      const openTab = (name) => pane.getByRole("tab", { name }).click();
      await pane.getByRole("button", { name: "Insert the example house" }).waitFor();
      const found = await faults(host, "welcome");

      await openTab("House");
      const closed = view.locator("[data-fold] > div > button[aria-expanded=false]");
      const checkUnfolded = async (name) => {
        while ((await closed.count()) > 0) await closed.first().press("Enter");
        found.push(...(await faults(host, name)));
      };
      await view.getByText("SSF by hourly simulation").waitFor();
      await checkUnfolded("quick house");
      await writeQuickHouse(host);
      for (const part of [["Site"], ["Project"], ["Windows", "Equator glass"], ["Surfaces", "Slab"]]) {
        await unfold(host, ...part);
        await checkUnfolded(part[0]);
      }
      await unfold(host, "Gains");
      await view.getByRole("button", { name: "Add a gain" }).press("Enter");
      await view.getByRole("button", { name: "Remove" }).press("Enter");
      await checkUnfolded("a row with problems, about to be removed");
      await view.getByRole("button", { name: "Delete the row" }).press("Enter");
      await view.getByRole("group", { name: "Problems" }).waitFor({ state: "detached" });

      await insertPlans(page, [planOf("Homework", [...house({ LCR: 42 }), ["Odd", 1]])]);
      await openTab("Audit");
      await view.getByRole("button", { name: "Audit this sheet" }).click();
      await view.getByRole("button", { name: "Cells used" }).click();
      found.push(...(await faults(host, "audit")));

      for (const tab of ["Worksheets", "Functions", "Tools"]) {
        await openTab(tab);
        if (tab === "Functions") await view.getByRole("searchbox").fill("ssf");
        found.push(...(await faults(host, tab)));
        const cards = await view.locator("[data-card]").evaluateAll((all) => all.map(({ dataset }) => dataset.card));
        for (const card of tab === "Tools" ? cards : cards.slice(0, 1)) {
          await view.locator(`[data-card="${card}"]`).press("Enter");
          found.push(...(await faults(host, card)));
          // Focus has moved to the way back, and returns from there to the card.
          await page.keyboard.press("Enter");
          expect(await page.evaluate(() => document.activeElement.dataset.card)).toBe(card);
        }
      }
      expect(found).toEqual([]);
      expect(host.problems).toEqual([]);
    } finally {
      await host.close();
    }
  },
);
