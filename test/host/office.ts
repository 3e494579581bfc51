import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { REQUIRED_SET } from "./api/documented";
import { Host } from "./host";

/** The client library's number for `onChanged`. */
const CHANGED_EVENT = 10;

/**
 * A script that stands in for office.js: Microsoft's own Excel client library, with the few parts of Office that it
 * and we need. Each sync goes to `window.sendToHost`, and events come in through `window.receiveFromHost`.
 */
export function officeScript(theme?) {
  const library = readFileSync(require.resolve("@microsoft/office-js/dist/excel-web-16.00.js"), "utf8");
  return `
    var OSF = {}, Office = {}, Microsoft = { Office: { WebExtension: {} } };
    ${library}
    ;OfficeExtension.SessionBase._overrideSession = {
      _resolveRequestUrlAndHeaderInfo: async () => ({ url: "http://document.localhost/", headers: {} }),
      _createRequestExecutorOrNull: () => ({
        executeAsync: async (data, flags, message) => JSON.parse(await window.sendToHost(JSON.stringify(message.Body))),
      }),
    };
    window.selectionHandlers = [];
    window.visibilityHandlers = [];
    OfficeExtension._testSetRichApiMessageReadyImpl(async () => undefined);
    window.receiveFromHost = ({ change, visibilityMode }) => {
      if (visibilityMode) return window.visibilityHandlers.forEach((handler) => handler({ visibilityMode }));
      const { eventMessageCategory: messageCategory, eventWorkbookId: targetId } = OfficeExtension.Constants;
      const entry = { messageCategory, targetId, messageType: ${CHANGED_EVENT}, message: JSON.stringify(change) };
      OfficeExtension._testTriggerRichApiMessageEvent({ entries: [entry] });
    };
    // Office's common calls are refused in edit mode too, so an empty request asks first.
    async function listen(handlers, handler) {
      const { ErrorCode } = JSON.parse(await window.sendToHost('{"Actions":[]}'));
      if (ErrorCode) throw new Error(ErrorCode);
      handlers.push(handler);
    }
    window.Office = Office = {
      HostType: { Excel: "Excel" },
      EventType: { DocumentSelectionChanged: "documentSelectionChanged" },
      VisibilityMode: { hidden: "Hidden", taskpane: "Taskpane" },
      AsyncResultStatus: { Succeeded: "succeeded", Failed: "failed" },
      addin: { onVisibilityModeChanged: (handler) => listen(window.visibilityHandlers, handler) },
      onReady: async () => ({ host: "Excel", platform: "OfficeOnline" }),
      context: {
        officeTheme: ${JSON.stringify(theme)},
        diagnostics: { host: "Excel", platform: "the test host", version: "16.0" },
        requirements: { isSetSupported: (name, version = "1.1") => name === "ExcelApi" && Number(String(version).split(".")[1]) <= ${REQUIRED_SET} },
        document: {
          addHandlerAsync: (type, handler, done) =>
            void listen(window.selectionHandlers, handler).then(() => "succeeded", () => "failed").then((status) => done?.({ status })),
        },
      },
    };
    window.Excel = Excel;
    window.OfficeExtension = OfficeExtension;
    window.officeStartedAt = window.performance?.now();
    ${CUSTOM_FUNCTIONS}`;
}

/** The functions that a bundle registers end up in `window.worksheetFunctions`. */
export const CUSTOM_FUNCTIONS = `
    window.worksheetFunctions = {};
    window.CustomFunctions = {
      associate: (id, body) => (window.worksheetFunctions[id] = body),
      ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
      Error: class { constructor(code, message) { Object.assign(this, { code, message }); } },
    };`;

let window;

/** Gives this process the globals Office and Excel, backed by a fresh host. */
export function connectHost(region = "en") {
  if (!window) {
    const location = { href: "https://localhost/", search: "", hash: "" };
    const document = { addEventListener() {}, getElementsByTagName: () => [], readyState: "loading" };
    window = {
      navigator: { userAgent: "" },
      location,
      document,
      addEventListener() {},
      setTimeout,
      clearTimeout,
      Promise,
    };
    runInNewContext(officeScript(), Object.assign(window, { window, self: window }));
    Object.assign(globalThis, { Office: window.Office, Excel: window.Excel, OfficeExtension: window.OfficeExtension });
  }
  const host = new Host(region);
  host.tell = async (event) => void setTimeout(() => window.receiveFromHost(event));
  window.sendToHost = (request) => host.execute(request);
  return host;
}
