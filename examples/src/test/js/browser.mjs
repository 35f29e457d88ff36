// Opens the files that BrowserCasesTest wrote, from a server on the loopback address, in the Chromium on the path.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".png": "image/png" };

export const folder = fileURLToPath(new URL("../../../target/browser/", import.meta.url));
export const cases = JSON.parse(readFileSync(`${folder}cases.json`, "utf8"))
  .filter(({ name }) => new RegExp(process.env.CASES ?? "").test(name));

const server = createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, "http://localhost");
  const content = await readFile(folder + pathname).catch(() => "");
  const policy = searchParams.has("policy") ? { "Content-Security-Policy": searchParams.get("policy") } : {};
  response.writeHead(200, { "Content-Type": TYPES[extname(pathname)] ?? "text/html", ...policy }).end(content);
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim(),
});
after(async () => {
  await browser.close();
  server.close();
});

/** Returns a tab, which notes what it logs and asks for, and the events that figures fire. */
export async function openTab(options = {}) {
  const page = await browser.newPage({ baseURL: `http://127.0.0.1:${server.address().port}/`, ...options });
  page.setDefaultTimeout(10_000);
  const logged = [];
  const requested = [];
  page.on("console", (message) => logged.push(message.text()));
  page.on("pageerror", (error) => logged.push(error.stack));
  page.on("dialog", (dialog) => logged.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => requested.push(new URL(request.url()).pathname));
  await page.addInitScript(() => {
    window.fired = {};
    for (const type of ["hover", "select", "series"]) {
      document.addEventListener(`pergola:${type}`, (event) => (window.fired[type] = event.detail));
    }
  });
  return { page, logged, requested };
}

export const picture = (page) => page.locator(".pergola svg:visible").first();
export const tooltips = (page) => page.getByRole("tooltip").allInnerTexts();
export const fired = (page, type) => page.evaluate((name) => window.fired[name], type);
