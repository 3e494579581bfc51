import { setTimeout } from "node:timers/promises";
import { customerRows } from "../browser/day-data";
import { Host } from "../host/host";
import { startBrowser } from "../support/pane";
import { scatteredMatrix, scatteredRows } from "../support/problems";
import { startOsrm, stopServers } from "../support/road-servers";
import { printRow } from "./measure";

/** Notes, in the page: its longest task before office.js had started, and since; and the time from Stop to the result. */
const WATCH = `
  window.longest = window.longestOfOffice = 0;
  function note({ startTime, duration }) {
    const before = Math.min(duration, Math.max(0, (window.officeStartedAt ?? Infinity) - startTime));
    longestOfOffice = Math.max(longestOfOffice, before);
    longest = Math.max(longest, duration - before);
  }
  new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type: "longtask" });
  addEventListener("click", (event) => event.target.textContent === "Stop" && (window.clicked = event.timeStamp), true);
  new MutationObserver(() => window.clicked && !window.stopped && document.querySelector("[aria-label=Result] h2")?.textContent === "Result" && (window.stopped = performance.now() - clicked))
    .observe(document, { subtree: true, childList: true, characterData: true });`;

// Finding a thing by its role would itself hold a large page up, so these go by selectors.
const BUSY = "[role=progressbar]";

/** Each part drives the built pane in Chromium, against the test host. The browser reports no task under 50 ms. */
export const PANE_PARTS = {
  async pane() {
    await inBrowser(solveExample);
    await inBrowser((browser) => solveAndStop(browser, "a matrix of 1,000 places", scatteredMatrix(999)));
  },
  "pane-2000": () => inBrowser((browser) => solveAndStop(browser, "a matrix of 2,000 places", scatteredMatrix(1999))),
  "pane-5000": () => inBrowser((browser) => solveAndStop(browser, "a matrix of 5,000 places", scatteredMatrix(4999))),
  "pane-coordinates": () => inBrowser((browser) => solveAndStop(browser, "5,000 coordinates", scatteredRows(4999))),
  "pane-day": () => inBrowser(workADay),
  "pane-keep": () => inBrowser(keepARun),
  "pane-roads": () => inBrowser(askAboutRoads).finally(stopServers),
  "tables-200": () => inBrowser((browser) => writeTables(browser, 200)),
  "tables-500": () => inBrowser((browser) => writeTables(browser, 500)),
};

/** A browser of its own, in which nothing has been compiled yet. */
async function inBrowser(measure) {
  const browser = await startBrowser();
  await measure(browser).finally(() => browser.close());
}

async function open(browser, label, rows, allow = []) {
  const host = new Host();
  // Equal cells are one object, so that 25 million fit in memory.
  const cells = new Map();
  const cellOf = (value) => cells.get(value) ?? cells.set(value, { value }).get(value);
  host.book.addSheet("Data").rows = rows.map((row) => row.map(cellOf));
  // A new window keeps both cores busy for a moment, which has nothing to do with the page.
  const prepare = () => setTimeout(2000);
  const pane = await browser.open({ host, prepare, script: WATCH, allow });
  const { page } = pane;
  page.setDefaultTimeout(600_000);
  printRow(label, "longest task", "syncs", "actions", "largest");

  const button = (text) => page.locator(`button:text-is("${text}")`).first();
  const idle = () => page.locator(BUSY).first().waitFor({ state: "detached" });
  const step = async (title, act) => {
    await act();
    await page.waitForTimeout(100);
    const longest = await page.evaluate(() => [window.longest, (window.longest = 0)][0]);
    const megabytes = Math.max(host.largestRequest, host.largestResponse) / 1e6;
    printRow(`  ${title}`, pauseOf(longest), host.syncs, host.actions, `${megabytes.toFixed(2)} MB`);
    Object.assign(host, { syncs: 0, actions: 0, largestRequest: 0, largestResponse: 0 });
  };
  const press = async (text) => {
    await button(text).click();
    await idle();
  };
  const read = (capacity) =>
    step("reading the selection", async () => {
      await page.getByLabel("Capacity", { exact: true }).fill(capacity);
      await pane.select("Data!A1");
      await page.locator('[aria-label="What was understood"]').waitFor();
    });
  printRow("  starting Microsoft's library", pauseOf(await page.evaluate(() => window.longestOfOffice)));
  await step("loading the pane", idle);
  return { page, button, step, press, read };
}

function pauseOf(milliseconds) {
  return milliseconds >= 50 ? `${milliseconds.toFixed(0)} ms` : "< 50 ms";
}

async function solveExample(browser) {
  const { host, press } = await browser.open();
  await press("Insert an example");
  const before = host.syncs;
  await press("Solve");
  printRow("the example, Solve", `${host.syncs - before} syncs`);
}

async function solveAndStop(browser, label, rows) {
  const pane = await open(browser, label, rows);
  await pane.read("250");
  await searchAndStop(pane);
}

async function searchAndStop({ page, button, step, press }) {
  await step("Solve, until the search is under way", async () => {
    await button("Solve").click();
    await page.locator('svg[aria-label*="best total"]').waitFor();
  });
  await step("searching for 2 s", () => page.waitForTimeout(2000));
  await step("Stop, and writing the sheets", () => press("Stop"));
  printRow("  from Stop to the result", `${(await page.evaluate(() => window.stopped)).toFixed(0)} ms`);
}

/** One truck serves every stop, so its tables are as large as tables can be. */
async function writeTables(browser, stops) {
  const { page, button, step, press, read } = await open(browser, `one trip of ${stops} stops`, scatteredMatrix(stops));
  await read("1000000");
  await button("Options").click();
  for (const method of [/^The savings method/, /^A search/]) await page.getByLabel(method).uncheck();
  await step("Solve", () => press("Solve"));
  await page.locator("button[aria-pressed]", { hasText: `${stops} stops` }).click();
  await step("writing its tables", () => press("Write its audit tables"));
}

/** Long names, addresses and windows, on trips of two or three stops: as many trips, pages and QR codes as there can be. */
async function workADay(browser) {
  const pane = await open(browser, "a day of 4,999 orders", customerRows(4999));
  const { page, button, step, press, read } = pane;
  await read("900/4");
  await searchAndStop(pane);
  await step("selecting a trip, and locking it", async () => {
    await page.locator("[aria-label=Trucks] button[aria-pressed]").first().click();
    await page.locator('[aria-label="Lock trip 1"]').click();
    await button("Undo").click();
  });
  await step("the drivers' sheets", () => press("Drivers' sheets"));
}

/** Keeping a run reads its results, and the test host takes minutes to calculate a much larger one. */
async function keepARun(browser) {
  const pane = await open(browser, "a day of 300 orders", customerRows(300));
  await pane.read("4000/18");
  await searchAndStop(pane);
  await pane.step("keeping the run", () => pane.press("Keep this run"));
}

/** As many places as roads are fetched for. */
async function askAboutRoads(browser) {
  const { origin, url } = await startOsrm();
  const { page, step, press, read } = await open(browser, "roads for 2,000 places", customerRows(1999), [origin]);
  await read("900/4");
  await step("asking for consent", async () => {
    await press("Get road distances");
    await page.getByLabel("Service", { exact: true }).selectOption("osrm");
    await page.getByLabel("Server", { exact: true }).fill(url);
    await page.locator('p:has-text("This sends")').waitFor();
  });
}
