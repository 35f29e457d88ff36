// What pages do besides showing one chart's values.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fired, openTab, picture, tooltips } from "./browser.mjs";

const HOSTILE = "</script><img src=x onerror=alert(1)>\"'|&amp;";
const POLICY = "default-src 'self'";

function scenario(name, address, options, steps) {
  test(name, async () => {
    const { page, logged, requested } = await openTab({ viewport: { width: 1000, height: 900 }, ...options });
    await page.goto(`page-${address}`);
    await steps(page, requested);
    assert.deepEqual(logged, []);
    await page.close();
  });
}

const style = (locator, property) => locator.evaluate((element, name) => getComputedStyle(element)[name], property);
const north = (page) => picture(page).locator("[data-series=North] path").first();
const column = (page, index) => page.locator(`.pergola-table tbody td:nth-child(${index})`).allInnerTexts();

scenario("a crosshair reads out every series", "lines.html", {}, async (page) => {
  await picture(page).hover();
  const [text] = await tooltips(page);
  assert.match(text, /^\w{3} 202\d\nNorth\n[\d,]+\nSouth\n[\d,]+\nWest\n[\d,]+$/);
});

scenario("crosshairs keep in step across facets", "facets.html", {}, async (page) => {
  await picture(page).press("End");
  await page.keyboard.press("Home");
  const months = (await tooltips(page)).map((text) => text.match(/\w{3} 202\d/)[0]);
  assert.deepEqual(months, ["Jul 2024", "Jul 2024", "Jul 2024"]);
});

scenario("up and down change the series at one x", "lines.html", {}, async (page) => {
  for (const key of ["ArrowRight", "ArrowRight", "ArrowDown"]) await picture(page).press(key);
  const { series, x, row } = await fired(page, "hover");
  assert.deepEqual([series, x, row], ["South", "Aug 2024", 25]);
});

scenario("the keys reach every point of a long line", "long.html", {}, async (page) => {
  const seen = await picture(page).evaluate((svg) => Array.from({ length: 2000 }, () => {
    svg.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    return [window.fired.hover.x, window.fired.hover.y].map((text) => Number(text.replace(",", "").replace("−", "-")));
  }));
  assert.deepEqual(seen, Array.from({ length: 2000 }, (_, row) => [row, (row * 7919) % 1000 - 500]));
});

scenario("a screen reader gets a description and a table", "lines.html", {}, async (page) => {
  const description = await picture(page).locator("desc").textContent();
  assert.match(description, /South, Revenue rises from [\d,]+ \(Jul 2024\) to [\d,]+ \(Jun 2026\)\. Lowest .*; highest/);
  assert.deepEqual(await page.getByRole("columnheader").allTextContents(), ["Region", "Month", "Revenue"]);
  assert.equal(await page.getByRole("row").count(), 73);
});

scenario("a click follows a link", "linked.html", {}, async (page) => {
  await picture(page).locator("[data-row='1']").click();
  await page.waitForURL("**/orders/1");
});

scenario("Enter follows a link, unless the page's script objects", "linked.html", {}, async (page) => {
  await page.evaluate(() => document.addEventListener("pergola:select", (event) => event.preventDefault(), { once: true }));
  await picture(page).press("Home");
  await page.keyboard.press("Enter");
  const { row, link } = await fired(page, "select");
  assert.equal(link, `orders/${row}`);
  assert.match(page.url(), /linked/);
  await page.keyboard.press("Enter");
  await page.waitForURL(`**/${link}`);
});

scenario("a first tap tells, and a second follows", "linked.html", { hasTouch: true, viewport: { width: 360, height: 700 } }, async (page) => {
  const bar = picture(page).locator("[data-row='0']");
  await bar.tap();
  assert.match((await tooltips(page))[0], /pear[^]*20/);
  await bar.tap();
  await page.waitForURL("**/orders/0");
});

scenario("users' text stays text", "linked.html", {}, async (page) => {
  await picture(page).locator("[data-row='2']").hover();
  assert.ok((await tooltips(page))[0].includes(HOSTILE));
  assert.equal(await page.title(), HOSTILE);
  assert.equal(await page.locator("img").count(), 0);
});

scenario("fragments share one script, and may come later", "template.html", {}, async (page) => {
  await page.evaluate(async () => {
    const other = new DOMParser().parseFromString(await (await fetch("page-facets.html")).text(), "text/html");
    document.body.append(other.querySelector("figure"));
  });
  for (const [index, expected] of [/North/, /Count/, /Revenue/].entries()) {
    await page.locator(".pergola svg:visible").nth(index).hover();
    assert.match((await tooltips(page))[0], expected);
  }
});

scenario("colours follow the reader's dark mode", "dark.html", {}, async (page) => {
  const ground = picture(page).locator("path").first();
  assert.equal(await style(ground, "fill"), "rgb(255, 255, 255)");
  await page.emulateMedia({ colorScheme: "dark" });
  assert.deepEqual([await style(ground, "fill"), await style(north(page), "stroke")], ["rgb(27, 30, 35)", "rgb(91, 150, 214)"]);
});

scenario("colours follow CSS variables", "variables.html", {}, async (page) => {
  await page.addStyleTag({ content: ":root { --pergola-series-1: rgb(200, 0, 0); --pergola-text: rgb(0, 90, 0) }" });
  assert.equal(await style(north(page), "stroke"), "rgb(200, 0, 0)");
  assert.equal(await style(picture(page).getByText("Sales"), "fill"), "rgb(0, 90, 0)");
});

for (const address of [`served.html?policy=${POLICY}`, `nonce.html?policy=${POLICY} 'nonce-bWFkZS11cA=='`]) {
  scenario(`a report works under a policy: ${address}`, address, {}, async (page, requested) => {
    await picture(page).hover();
    assert.match((await tooltips(page))[0], /North/);
    assert.equal(await page.getByRole("heading", { level: 2 }).last().innerText(), HOSTILE);
    assert.notEqual(await style(page.locator(".pergola-table").getByRole("cell", { name: "100" }), "backgroundColor"), "rgba(0, 0, 0, 0)");
    assert.deepEqual(requested.filter((path) => !/^\/(page-|static\/|favicon)/.test(path)), []);
  });
}

scenario("a click on a header sorts by value, with missing values last", "served.html", {}, async (page) => {
  await page.getByRole("button", { name: "Count" }).click();
  assert.deepEqual(await column(page, 2), ["3", "20", "100", "–"]);
  await page.keyboard.press("Enter");
  assert.deepEqual(await column(page, 1), ["Apple", "pear", HOSTILE, "fig"]);
  await page.getByRole("button", { name: "Name" }).click();
  assert.deepEqual((await column(page, 1)).filter((name) => name !== HOSTILE), ["Apple", "fig", "pear"]);
  assert.match(await page.locator("tfoot").innerText(), /Total\s+123/);
});

for (const width of [360, 500, 700, 1000]) {
  scenario(`without script, one picture shows at ${width} px`, "lines.html", { javaScriptEnabled: false, viewport: { width, height: 900 } }, async (page) => {
    const shown = page.locator("svg:visible");
    assert.equal(await shown.count(), 1);
    const zoom = (await shown.boundingBox()).width / Number(await shown.getAttribute("width"));
    assert.ok(zoom >= 0.9 && zoom <= 1.6, `zoom ${zoom}`);
  });
}
