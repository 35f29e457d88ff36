// Holds the SVG of both writers to the PNG, as Chromium and librsvg draw it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { cases, folder, openTab } from "./browser.mjs";

// Viewers smooth edges in their own ways, so the mean colours of blocks of pixels are compared.
const BLOCK = 8;
// The most that a block's mean may differ in any channel, of 255. Text counts for more where it may be kerned.
const LIMITS = { chromium: 40, librsvg: 80 };
const MEAN_LIMIT = 0.6;

const { page } = await openTab();
await page.goto("blank.html");

function difference([first, second, block]) {
  const pixels = async (address, size) => {
    const image = Object.assign(new Image(), { src: address });
    await image.decode();
    const { width, height } = size ?? image;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, width, height);
    context.drawImage(image, 0, 0, width, height);
    return context.getImageData(0, 0, width, height);
  };
  return pixels(first).then(async (a) => {
    const b = await pixels(second, a);
    const columns = Math.ceil(a.width / block);
    const sums = new Float64Array(4 * columns * Math.ceil(a.height / block));
    const [own, other] = [a.data, b.data];
    for (let y = 0, i = 0, { width, height } = a; y < height; y++) {
      for (let x = 0; x < width; x++, i += 4) {
        const at = 4 * (Math.floor(y / block) * columns + Math.floor(x / block));
        for (let channel = 0; channel < 3; channel++) sums[at + channel] += own[i + channel] - other[i + channel];
      }
    }
    const means = sums.map((sum) => Math.abs(sum) / block ** 2);
    return { worst: means.reduce((most, mean) => Math.max(most, mean)), mean: means.reduce((sum, mean) => sum + mean) / means.length };
  });
}

for (const { name, width, height } of cases.filter((each) => each.bundledFont)) {
  test(name, async () => {
    for (const writer of ["web", "jfree"]) {
      const svg = `${name}.${writer}.svg`;
      execFileSync("rsvg-convert", ["-w", Math.round(width), "-h", Math.round(height), "-o", `${folder}${svg}.png`, folder + svg]);
      for (const [viewer, file] of [["chromium", svg], ["librsvg", `${svg}.png`]]) {
        const { worst, mean } = await page.evaluate(difference, [`${name}.png`, file, BLOCK]);
        assert.ok(worst <= LIMITS[viewer] && mean <= MEAN_LIMIT, `${svg} in ${viewer}: worst block ${worst}, mean ${mean}`);
      }
    }
  });
}
