import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import { allowing } from "../../src/policy.cjs";
import { Host } from "../host/host";
import { officeScript } from "../host/office";
import { attachHost, calculateFunctions } from "../host/page";
import { findBrowser } from "./find-browser";
import { ROOT } from "./problems";

export const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
export const DARK_THEME = { bodyBackgroundColor: "#212121", bodyForegroundColor: "#ffffff" };

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".json": "application/json", ".png": "image/png" };

/** Serves a build of the add-in under a sub-path of this machine, and starts a browser for it. */
export async function startBrowser(folder = join(ROOT, "dist/addin")) {
  const server = createServer(async (request, response) => {
    const [, file] = /^\/tools\/tyagi\/([\w./-]+)/.exec(request.url) ?? [];
    const bytes = file && (await readFile(join(folder, file)).catch(() => undefined));
    const allowed = new URL(request.url, base).searchParams.getAll("allow");
    const body = allowed.length > 0 ? allowing(String(bytes), allowed) : bytes;
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(file ?? "")] ?? "text/plain" }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const base = `http://127.0.0.1:${server.address().port}/tools/tyagi/`;
  const browser = await chromium.launch({ executablePath: findBrowser(), args: ["--disable-gpu", "--disable-quic"] });
  // A new page costs a window and a renderer, and compiles every script again. So a closed pane's page serves the next.
  const spare = [];
  const newPage = () => browser.newPage({ reducedMotion: "reduce" });
  return {
    open: async (options) => openPane(spare.pop() ?? (await newPage()), base, (page) => spare.push(page), options),
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/**
 * Opens the pane on a workbook. `prepare` fills the workbook first; `script` runs in the page before anything else.
 * `allow` lists the origins of the test's own road servers, as --allow would.
 */
async function openPane(
  page,
  base,
  release,
  { host = new Host(), prepare = () => undefined, theme, script, height = 700, allow = [] } = {},
) {
  await prepare(host.book);
  await page.setViewportSize({ width: 320, height });
  page.setDefaultTimeout(30_000);
  const outside = [];
  const complaints = [];
  const isAllowed = (url) => allow.some((origin) => url.startsWith(`${origin}/`));
  const onError = (error) => complaints.push(error.stack);
  const onMessage = (message) => {
    if (message.type() === "error" && !isAllowed(message.location().url)) complaints.push(message.text());
  };
  page.on("pageerror", onError).on("console", onMessage);
  // Nothing leaves this machine: office.js is answered here, and any other outside request is noted and refused.
  await page.context().route(
    (url) => !url.href.startsWith(base) && !isAllowed(url.href),
    (route) => {
      outside.push(route.request().url());
      return route.request().url() === OFFICE_JS
        ? route.fulfill({ contentType: "text/javascript; charset=utf-8", body: officeScript(theme) })
        : route.abort();
    },
  );
  const attached = [await attachHost(page, host), ...(script ? [await page.addInitScript(script)] : [])];
  let closing;
  const close = async () => {
    await page.evaluate(() => localStorage.clear());
    await page.goto("about:blank");
    for (const each of attached) await each.dispose();
    for (const routes of [page, page.context()]) await routes.unrouteAll();
    release(page.off("pageerror", onError).off("console", onMessage));
  };
  await page.goto(`${base}taskpane.html${allow.map((origin, n) => `${n ? "&" : "?"}allow=${origin}`).join("")}`);
  if (complaints.length > 0) throw new Error(complaints.join("\n"));
  await page.getByRole("heading", { name: "Plan truck routes" }).waitFor();

  const button = (name) => page.getByRole("button", { name, exact: true });
  const pane = {
    page,
    host,
    book: host.book,
    outside,
    complaints,
    button,
    box: (label) => page.getByRole("textbox", { name: label, exact: true }),
    idle: () => untilGone(page, "[role=progressbar]"),
    /** Waits until the form shows what came of the last edit, selection or change of cells. */
    async settled() {
      await page.waitForTimeout(50);
      await page.locator("main[data-behind]").waitFor();
      await untilGone(page, "main[data-behind=true]");
    },
    choose: (label, option) => page.getByRole("combobox", { name: label, exact: true }).selectOption(option),
    /** Clicks a button, and waits until the pane has done what it started. */
    async press(name) {
      await button(name).first().click();
      await pane.idle();
    },
    /** Selects cells as a user would, and tells the pane. */
    async select(...addresses) {
      host.book.select(...addresses);
      await page.evaluate(() => window.selectionHandlers.forEach((handler) => handler()));
    },
    text: (role, name?) => page.getByRole(role, { name }).first().innerText(),
    verdict: () => page.getByRole("region", { name: "Result" }).getByRole("status").innerText(),
    calculateFunctions: () => calculateFunctions(page, host.book),
    close: () => (closing ??= close()),
  };
  await pane.idle();
  return pane;
}

/** Playwright's own waiting soon looks only twice a second. */
function untilGone(page, selector) {
  return page.evaluate(async (wanted) => {
    while (document.querySelector(wanted)) await new Promise((resolve) => setTimeout(resolve, 20));
  }, selector);
}
