import { join } from "node:path";
import { parseAddress } from "../../src/input/cells/address";
import { Host } from "../host/host";
import { openFile } from "../host/open";
import { DARK_THEME } from "../support/pane";
import { ROOT } from "../support/problems";
import { customerRows, fleetRows } from "./day-data";
import { barriers, withPanes } from "./harness";

const { open, openOn } = withPanes();

const REPORT = ["Summary", "Routes", "Grouping", "Tables"];

async function solveDay(customers, options = {}) {
  const prepare = (book) => {
    book.put("Data!A1", customerRows(customers));
    book.put("Fleet!A1", fleetRows(customers));
    book.select("Data!A:XFD");
  };
  const pane = await open({ prepare, ...options });
  await pane.page.waitForFunction(() => document.querySelector("input")?.value);
  await pane.choose("Trucks", "table");
  await pane.box("Fleet table").fill("Fleet!A1:F3");
  await pane.button("Options").click();
  await pane.choose("Effort", "quick");
  await pane.press("Solve");
  return pane;
}

async function solvePaper(options) {
  const pane = await openOn(undefined, undefined, options);
  await pane.press("Solve");
  return pane;
}

const group = ({ page }, name) => page.getByRole("group", { name, exact: true });
const listOf = ({ page }, trip) => page.getByRole("list", { name: `Stops of trip ${trip}`, exact: true });
const stopButton = (pane, name) =>
  pane.page.getByRole("listitem").getByRole("button", { name: new RegExp(`${name} Deliver`) });
const ownSheets = ({ book }) =>
  book.sheets.map(({ name }) => name).filter((name) => !/^(Sheet1|Data|Fleet)$/.test(name));
const lastChange = (pane) => group(pane, "Last change").innerText();

/** The names in each list that is unfolded. */
async function trips({ page }) {
  await page.getByRole("list", { name: "Trucks" }).waitFor();
  return page
    .locator("ol[aria-label^='Stops of trip']")
    .evaluateAll((lists) =>
      lists.map((list) => [...list.querySelectorAll("[data-name]")].map((name) => name.textContent)),
    );
}

/** The values of the selected cells, once they are on this sheet. */
async function selectedOn(pane, sheet) {
  while (pane.book.active.name !== sheet) await pane.page.waitForTimeout(20);
  const { top, height } = parseAddress(pane.book.selection[0]);
  return pane.book
    .values(sheet)
    .slice(top, top + height)
    .flat();
}

async function dragOver({ page }, from, to) {
  await from.hover();
  const start = await from.boundingBox();
  await page.mouse.down();
  await page.mouse.move(start.x + 12, start.y + 30, { steps: 2 });
  const end = await to.boundingBox();
  await page.mouse.move(end.x + end.width / 2, end.y + end.height / 2, { steps: 4 });
}

test("a day: adjust the plan, take a late order, hand it out, and take it up again after lunch", async () => {
  const pane = await solveDay(35);
  const { page, book } = pane;
  const solved = await trips(pane);
  expect(solved.flat().sort()).toEqual(
    customerRows(35)
      .slice(2)
      .map(([name]) => name)
      .sort(),
  );
  expect(await pane.verdict()).toMatch(/^Drive the search's plan: .* km, cost \d+\.\d\d/);
  expect(await listOf(pane, 1).innerText()).toMatch(
    /^Load at Central Depot\s+\d+:\d\d\s.*Then [\d,]+ kg, \d+ \w+ on board.*Then empty\.\s+Back at Central Depot/s,
  );
  expect(await barriers(pane)).toEqual([]);

  const [moved] = solved[0];
  await pane.button(`Move ${moved}`).focus();
  for (const key of ["Enter", "ArrowRight", "ArrowDown"]) await page.keyboard.press(key);
  expect(await lastChange(pane)).toMatch(/would be stop 1 of trip \d.*Distance [+−]\d+\.\d\d km, cost [+−]/s);
  await page.keyboard.press("Escape");
  for (const key of ["Enter", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  expect((await trips(pane))[0]).toEqual([solved[0][1], moved, ...solved[0].slice(2)]);
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe(`Move ${moved}`);
  expect(await barriers(pane)).toEqual([]);
  await page.keyboard.press("Control+z");
  expect(await trips(pane)).toEqual(solved);

  // A poor first trip is locked, so the search must leave it poor.
  for (const key of ["Enter", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  const [locked] = await trips(pane);
  await pane.button("Lock trip 1").click();
  await stopButton(pane, solved[1][0]).click();
  await pane.button("Take off").click();
  expect(await pane.text("list", "Unserved")).toContain("You took it off the plan.");
  await pane.press("Solve the rest");
  const rest = await trips(pane);
  expect(rest).toContainEqual(locked);
  expect(rest.flat()).not.toContain(solved[1][0]);

  const late = ["Late Night Larder", "9 Station Road", 52.41, -1.49, 25, 1, "7:00", "18:00", 5];
  await pane.press("Add a late order");
  expect(await pane.text("alert")).toContain("Type the order in a new row");
  book.put("Data!A38", [late]);
  await pane.button("Update this plan").waitFor();
  expect(await pane.verdict()).toMatch(/^Out of date/);
  expect(await pane.text("region", "Result")).not.toMatch(/Drive/);
  expect(await barriers(pane)).toEqual([]);
  await pane.press("Update this plan");
  const final = await trips(pane);
  expect(await pane.text("region", "Result")).toMatch(/Added Late Night Larder as stop \d+ of trip/);
  expect(final.map((names) => names.filter((name) => name !== late[0])).filter(String)).toEqual(rest);
  expect(await lastChange(pane)).toMatch(/^Fitted in: Late Night Larder\..*Undo/s);

  await pane.press("Drivers' sheets");
  await pane.press("Replace it");
  expect(ownSheets(pane)).toEqual(["Summary", "Routes", "Tables", "Drivers", "By row"]);
  for (const sheet of ["Routes", "Drivers"]) {
    const names = book
      .values(sheet)
      .flat()
      .flatMap((cell) => final.flat().filter((name) => String(cell).split("\n")[0] === name));
    expect(names.join()).toContain(final[0].join());
    expect(names).toContain(late[0]);
  }

  const later = await open({ host: pane.host });
  await later.button("Runs in this workbook (1)").click();
  await later.press("Adjust the last plan, or add late orders");
  expect(await trips(later)).toEqual(final);
  expect(await later.page.getByRole("button", { name: /^Lock trip/, pressed: true }).count()).toBe(1);
});

test("a dragged stop is priced before it is dropped, and a broken rule turns the verdict", async () => {
  const pane = await solvePaper({ height: 2400, theme: DARK_THEME });
  const before = await trips(pane);
  const [stop, target] = [before[0][0], before[1][1]];
  await dragOver(pane, stopButton(pane, stop), stopButton(pane, target));
  await group(pane, "Last change").getByText(`${stop} would be stop 2 of trip 2`).waitFor();
  expect(await lastChange(pane)).toMatch(/Distance \+\d+\.\s+Trip 2 is overloaded: [\d,]+ of 6,000\./);
  expect(await trips(pane)).toEqual(before);
  await pane.page.mouse.up();
  await group(pane, "Last change").getByText(`${stop} is now`).waitFor();
  expect((await trips(pane)).find((names) => names.includes(target))).toEqual(before[1].toSpliced(1, 0, stop));
  expect(await pane.verdict()).toMatch(/^Do not drive your plan/);
  expect(await barriers(pane)).toEqual([]);

  await pane.button("Move to…").click();
  await group(pane, "Where to move it")
    .getByRole("button", { name: /^New trip/ })
    .click();
  expect(await pane.verdict()).toMatch(/^Drive your plan: 5 trips/);
  const adjusted = await trips(pane);
  await pane.press("Solve");
  await pane.button("Go back to your adjusted plan").click();
  expect(await trips(pane)).toEqual(adjusted);
  await pane.press("Keep both");
  expect(pane.book.values("Summary 2").flat()).toContainEqual(expect.stringMatching(/^Drive your plan: 5 trips/));
});

test("a trip, and each of Tyagi's choices, goes to its cells", async () => {
  const pane = await solvePaper();
  await pane.page.getByRole("radio", { name: /^Tyagi/ }).check();
  await pane.page.getByRole("button", { name: /^Trip 2 \d+ stops/ }).click();
  const names = (await selectedOn(pane, "Routes")).filter((cell) => /^P[1-9]\d?$/.test(cell));
  expect(names).toEqual((await trips(pane))[1]);

  const choice = pane.page.getByRole("list", { name: "Tyagi's choices" }).getByRole("button").nth(1);
  const [from, to] = (await choice.innerText()).split(" → ");
  await choice.click();
  expect((await selectedOn(pane, "Tables")).join()).toContain(`Circle (${from}, ${to})`);
  expect(await barriers(pane)).toEqual([]);
});

test("Replace is remembered, and yet asks before an edited run goes, and spares a kept one", async () => {
  const pane = await solvePaper();
  const { book } = pane;
  const question = group(pane, "Replace the last run?");
  await pane.press("Solve");
  expect(await barriers(pane)).toEqual([]);
  await pane.press("Replace it");
  await pane.press("Solve");
  expect([await question.count(), ownSheets(pane)]).toEqual([0, REPORT]);

  book.put("Routes!Z1", [["Ring the depot"]]);
  await pane.press("Solve");
  expect(await question.innerText()).toMatch(/You have edited Routes.*formulas of your own .* would break/s);
  book.put("Tables!Z1", [["While the question stood"]]);
  await pane.press("Replace it");
  expect(await question.innerText()).toContain("You have edited Routes and Tables");
  await pane.press("Keep both");

  await pane.press("Keep this run");
  await pane.press("Solve");
  expect(ownSheets(pane)).toHaveLength(12);
  await pane.button("Runs in this workbook (3)").click();
  expect(await pane.page.getByRole("combobox", { name: "When I solve again" }).inputValue()).toBe("replace");
  expect(await pane.text("list", "Runs")).toMatch(/Summary 3.*kept as values.*Summary 2/s);
  await pane.press("Remove…");
  expect(await barriers(pane)).toEqual([]);
  await pane.press("Remove its sheets");
  expect(ownSheets(pane)).toEqual([...REPORT, ...REPORT.map((name) => `${name} 2`)]);
  expect(await pane.button("Write the sheets").count()).toBe(1);
});

test("a report of the earlier release is never replaced unasked", async () => {
  const host = new Host();
  openFile(host.book, join(ROOT, "test/released/paper-report.xlsx"));
  const pane = await openOn(undefined, undefined, { host });
  await pane.button("Runs in this workbook (1)").click();
  await pane.choose("When I solve again", "replace");
  await pane.press("Solve");
  expect(await group(pane, "Replace the last run?").innerText()).toMatch(
    /cannot tell whether you have edited them.*would break/s,
  );
});

test("with many trips, the map, its legend and the folded lists share one selection", async () => {
  const pane = await solveDay(120, { theme: DARK_THEME });
  const { page } = pane;
  const map = page.getByRole("img", { name: /^Map of/ });
  expect(await trips(pane)).toEqual([]);
  await map.getByText("3", { exact: true }).click();
  expect(await group(pane, "Legend").getByRole("button", { pressed: true }).innerText()).toMatch(/^3/);
  const [names] = await trips(pane);
  expect(await selectedOn(pane, "Routes")).toEqual(expect.arrayContaining(names));

  await stopButton(pane, names[0]).click();
  for (let times = 0; times < 3; times++) await pane.button("Zoom in").click();
  expect(await map.locator("g").first().getAttribute("transform")).toMatch(/scale\(8\)/);
  const ring = await map.locator("circle").boundingBox();
  await group(pane, "Legend")
    .getByRole("button", { name: /^Trip 3 / })
    .click();
  expect(await pane.text("figure")).not.toContain("Show in the list");
  await page.mouse.click(ring.x + ring.width / 2, ring.y + ring.height / 2);
  expect(await pane.text("figure")).toContain(`${names[0]}: trip 3`);
  expect(await barriers(pane)).toEqual([]);
});
