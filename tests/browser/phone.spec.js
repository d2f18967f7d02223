import { coveredStates, cutControls } from "./support/legibility.js";
import { finger } from "./support/touch.js";
import { expect, test } from "./support/workbench.js";

for (const width of [390, 360]) {
  test.describe(`on a phone of ${width} × 720`, () => {
    test.use({ viewport: { width, height: 720 }, hasTouch: true, isMobile: true, firstTab: null });

    async function expectClear(bench, place) {
      await bench.atRest();
      await expect.poll(() => bench.page.evaluate(coveredStates), { message: place }).toEqual([]);
      expect(await bench.page.evaluate(cutControls), place).toEqual([]);
      await bench.page.screenshot({ path: test.info().outputPath(`${place}.png`) });
    }

    test("a finger does the main job, and no state is ever covered", async ({ bench, page, stranger }) => {
      const { swipe, doubleTap } = await finger(page);
      const tab = async (name) => {
        await page.getByRole("tab", { name }).tap();
        await expectClear(bench, name);
      };
      const connect = async (from, to, label) => {
        await swipe([await bench.rim(from)], [await bench.spot(to)]);
        await page.keyboard.type(`${label}\n`);
      };
      await expectClear(bench, "first visit");
      expect((await bench.canvas.boundingBox()).y).toBeLessThan(90);
      expect((await page.getByRole("tablist").boundingBox()).height).toBeLessThan(50);

      await bench.button("An empty canvas").tap();
      await doubleTap(await bench.spot([80, 260]));
      await connect("q0", "q0", "a,b");
      await connect("q0", [190, 260], "a");
      // A tap on the selected state's arrow asks for the target.
      await page.touchscreen.tap(...(await bench.spot("q1")));
      const arrow = await bench.canvas.locator(".connect").boundingBox();
      await page.waitForTimeout(600);
      await page.touchscreen.tap(arrow.x + arrow.width / 2, arrow.y + arrow.height / 2);
      await expect(page.locator(".stage")).toContainText("Choose the target");
      await page.touchscreen.tap(...(await bench.spot([300, 260])));
      await page.keyboard.type("b\n");
      await page.touchscreen.tap(...(await bench.spot("q2")));
      await bench.button("Accepting").tap();
      await expectClear(bench, "a selection");
      await bench.button("Rename").tap();
      await expect(page.locator(".stage")).not.toContainText("Escape");
      await bench.keys("Enter");

      await tab("Run");
      await page.getByRole("textbox", { name: "Word" }).fill("aab ");
      await expect(bench.headline).toContainText("aab is accepted");
      await bench.paneMenu("Fit in the pane");
      await expectClear(bench, "after Fit");

      await tab("Determinize");
      await expect(bench.headline).toHaveText("A complete DFA with 3 states");
      await bench.button("First step").tap();
      await bench.button("Next step").tap();
      await expect(bench.panel.locator("table .current").last()).toBeInViewport();
      await expect(bench.panel.locator(".step-text")).toBeInViewport();
      await bench.button("Input").tap();
      await expect(bench.state("q0")).toHaveClass(/lit/);
      await expectClear(bench, "the input");
      await bench.button("Table").tap();
      await expect(page.getByLabel("From q0 on a")).toHaveValue("q0, q1");
      await bench.button("Diagram").tap();

      await tab("Minimize");
      await expect(bench.headline).toHaveText("The minimal complete DFA has 3 states");
      await tab("Compare");
      await page.getByRole("textbox", { name: "Compare with" }).fill("ends with ab");
      await expect(bench.headline).toContainText("are equivalent");
      await expectClear(bench, "compared");
      await tab("Myhill–Nerode");
      await bench.panel.locator(".triangle button").first().tap();
      await expect(bench.panel.locator(".callout")).toContainText("tells");
      await expect((await stranger(await bench.link())).panel).toContainText("tells");
    });

    test("the step buttons stay under the finger", async ({ bench, page }) => {
      await bench.start("(a|b)*abb(a|b)*");
      await page.getByRole("tab", { name: "Minimize" }).tap();
      await expectClear(bench, "a regex");
      const { x, y } = await bench.button("Previous step").boundingBox();
      while (await bench.button("Previous step").isEnabled()) {
        await page.touchscreen.tap(x + 10, y + 10);
        await expectClear(bench, "a step");
        expect(await bench.button("Previous step").boundingBox()).toMatchObject({ x, y });
      }
      await bench.button("Present").tap();
      await bench.button("Next step").tap();
      await expectClear(bench, "presented");
    });
  });
}

test("the check sees a state that is covered", async ({ bench, page }) => {
  const [x, y] = await bench.spot("q1");
  await page.addStyleTag({ content: `body::after { content: ""; position: fixed; left: ${x}px; top: ${y - 20}px; width: 40px; height: 40px; }` });
  expect(await page.evaluate(coveredStates)).toEqual(["q1"]);
});
