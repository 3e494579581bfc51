// The pane shares its page with the worksheet functions. Its bulk is loaded only after them, so that they do not wait.
import { breathe } from "../excel/slices";
import { offerReload } from "./shared/breakdown";

/** These come in one file with the pane. Starting all their modules at once would hold the page up, so they take turns. */
const LAYERS: readonly (() => Promise<unknown>)[] = [
  () => import(/* webpackChunkName: "pane" */ "../input/input"),
  () => import(/* webpackChunkName: "pane" */ "../report/report"),
  () => import(/* webpackChunkName: "pane" */ "react-dom/client"),
  () => import(/* webpackChunkName: "pane" */ "./form/Options"),
  () => import(/* webpackChunkName: "pane" */ "./form/ProblemForm"),
  () => import(/* webpackChunkName: "pane" */ "./result/Result"),
  // The first number format loads the browser's tables of locales, which would otherwise fall to the first result.
  () => Promise.resolve(new Intl.NumberFormat("en-US").format(0)),
];

async function start(): Promise<void> {
  if (typeof Office === "undefined") return offerReload("Office could not be loaded. Check the connection.");
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) {
    document.getElementById("status")!.textContent =
      "This page is an Excel add-in. Add its manifest.xml to Excel, and open it from the Home tab.";
    return;
  }
  for (const load of LAYERS) await load().then(breathe);
  const { showPane } = await import(/* webpackChunkName: "pane" */ "./pane");
  await breathe();
  showPane(document.getElementById("root")!);
}

start().catch((error: unknown) => offerReload(`The pane could not be loaded (${String(error)}).`));
