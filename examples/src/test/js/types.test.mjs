// Drives every example of the gallery, and so every type.
import assert from "node:assert/strict";
import { test } from "node:test";
import { cases, fired, openTab, picture, tooltips } from "./browser.mjs";

const { page, logged, requested } = await openTab();
const plain = (text) => text.replace(/\s+/g, " ").trim();

for (const { name, flows, onPaper, width, height, areas, legend, hasMarks, probes } of cases) {
  test(name, async () => {
    logged.length = requested.length = 0;
    await page.setViewportSize({ width: Math.ceil(width) + 300, height: Math.ceil(height) + 60 });
    await page.mouse.move(0, 0);
    await page.goto(`${name}.html`);
    if (!flows && hasMarks) {
      const box = await picture(page).boundingBox();
      assert.ok(Math.abs(box.width - width) < 0.1, "the widest layout shows at its own size");
      await hoverGivesTheValues(box, probes);
      await theWholePlotAnswers(box, areas);
      await keysMove();
      await theLegendSinglesOut(legend);
    }
    await page.setViewportSize({ width: 360, height: 700 });
    await fitsAPhone(flows, onPaper);
    assert.deepEqual(logged, []);
    assert.deepEqual(requested.filter((path) => path.startsWith("/")), [`/${name}.html`]);
  });
}

async function hoverGivesTheValues(box, probes) {
  for (const { left, top, row, series, text, x, y } of probes) {
    await page.mouse.move(box.x + left, box.y + top);
    const hover = await fired(page, "hover");
    assert.deepEqual([hover?.row, hover?.series, plain(hover?.text ?? "")], [row, series, plain(text)]);
    const shown = plain((await tooltips(page))[0]);
    const has = (part) => shown.includes(plain(part));
    assert.ok(text.split("\n").every(has) || (y && has(x) && has(y)), `"${shown}" for "${text}"`);
  }
}

async function theWholePlotAnswers(box, areas) {
  for (const [left, top, width, height] of areas.slice(0, 2)) {
    for (const [across, down] of [[0.02, 0.03], [0.5, 0.5], [0.98, 0.97]]) {
      const place = [box.x + left + across * width, box.y + top + down * height];
      await page.mouse.move(...place);
      const onLegend = await page.evaluate((at) => document.elementFromPoint(...at).closest("[data-legend]") !== null, place);
      assert.ok(onLegend || (await tooltips(page)).length > 0, `no tooltip at ${across}, ${down}`);
    }
  }
  await page.mouse.move(0, 0);
  assert.deepEqual(await tooltips(page), []);
}

async function keysMove() {
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  const first = await fired(page, "hover");
  assert.ok(plain(await page.locator("[aria-live]").textContent()).endsWith(plain(first.text)), "the mark is spoken");
  await page.keyboard.press("End");
  await page.keyboard.press("Home");
  assert.deepEqual(await fired(page, "hover"), first);
  assert.notDeepEqual(await tooltips(page), []);
  await page.keyboard.press("Escape");
  assert.deepEqual(await tooltips(page), []);
}

async function theLegendSinglesOut(legend) {
  const entries = picture(page).getByRole("button");
  assert.deepEqual(await entries.evaluateAll((all) => all.map((entry) => entry.dataset.legend)), legend);
  if (legend.length > 0) {
    const dimmed = () => picture(page).locator("[data-series].pergola-dim")
      .evaluateAll((all) => all.map((each) => each.dataset.series));
    await entries.first().press("Enter");
    assert.deepEqual(await fired(page, "series"), { series: legend[0] });
    const others = await dimmed();
    const beside = await entries.first().evaluate((entry) => [...entry.closest("[data-part=legend]").querySelectorAll("[data-legend]")]
      .slice(1).map((each) => each.dataset.legend));
    assert.ok(!others.includes(legend[0]), `dimmed: ${others}`);
    assert.deepEqual(beside.filter((series) => series !== legend[0] && !others.includes(series)), []);
    await entries.first().click();
    await page.mouse.move(0, 0);
    assert.deepEqual(await dimmed(), []);
  }
}

async function fitsAPhone(flows, onPaper) {
  const { overflow, pictures, smallest } = await page.evaluate(() => {
    const texts = [...document.querySelectorAll(".pergola text")].filter((text) => text.checkVisibility());
    const size = (text) => text.getAttribute("font-size") * text.ownerSVGElement.getScreenCTM().a;
    return {
      overflow: document.documentElement.scrollWidth - innerWidth,
      pictures: [...document.querySelectorAll(".pergola svg")].filter((svg) => svg.checkVisibility()).length,
      smallest: Math.min(99, ...texts.map(size)),
    };
  });
  assert.equal(overflow, 0);
  assert.ok(flows || pictures === 1, `${pictures} pictures show`);
  // One page of a report keeps its layout, and can only shrink.
  assert.ok(onPaper || smallest >= 8, `text of ${smallest} px`);
}
