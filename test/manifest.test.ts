import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SaxesParser } from "saxes";
import { version } from "../package.json";
import { ROOT } from "./support/problems";

const built = (file) => join(ROOT, "dist/addin", file);
const elements = [];
{
  const open = [{ children: [] }];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = { ...attributes, tag: name.replace("bt:", ""), children: [], text: "", parent: open.at(-1) };
    open.at(-1).children.push(element);
    open.push(element);
    elements.push(element);
  });
  parser.on("text", (text) => (open.at(-1).text += text));
  parser.on("closetag", () => open.pop());
  parser.write(readFileSync(built("manifest.xml"), "utf8")).close();
}
const all = (tag) => elements.filter((element) => element.tag === tag);
const tagsIn = ({ children }) => children.map(({ tag }) => tag);
const resource = ({ resid }) =>
  all("Resources")[0]
    .children.flatMap(({ children }) => children)
    .find(({ id }) => id === resid);
const fileOf = (url) => built(url.replace("https://localhost:3000/", ""));

test("its id never changes, and its version is the package's", () => {
  expect(all("Id")[0].text).toBe("32f522f0-4b27-457a-989d-541fd89e26d0");
  expect(all("Version")[0].text).toBe(`${version}.0`);
});

test("its elements come in the documented order", () => {
  expect(tagsIn(elements[0])).toEqual([
    "Id",
    "Version",
    "ProviderName",
    "DefaultLocale",
    "DisplayName",
    "Description",
    "IconUrl",
    "HighResolutionIconUrl",
    "SupportUrl",
    "Hosts",
    "Requirements",
    "DefaultSettings",
    "Permissions",
    "VersionOverrides",
  ]);
  expect(tagsIn(all("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(tagsIn(all("ExtensionPoint")[0])).toEqual(["Script", "Page", "Metadata", "Namespace"]);
  expect(tagsIn(all("DesktopFormFactor")[0])).toEqual(["GetStarted", "FunctionFile", "ExtensionPoint"]);
  expect(tagsIn(all("Control")[0])).toEqual(["Label", "Supertip", "Icon", "Action"]);
  expect(tagsIn(all("Resources")[0])).toEqual(["Images", "Urls", "ShortStrings", "LongStrings"]);
});

test("one long-lived page serves the runtime, the functions and the pane, and it loads the functions", () => {
  const users = [all("Runtime")[0], all("Page")[0].children[0], all("FunctionFile")[0], all("Action")[0].children[0]];
  expect(new Set(users.map(({ resid }) => resid)).size).toBe(1);
  expect(users[0].lifetime).toBe("long");
  expect(all("Set").map(({ Name, MinVersion }) => `${Name} ${MinVersion}`)).toEqual([
    "ExcelApi 1.10",
    "SharedRuntime 1.1",
  ]);
  expect(resource(all("Namespace")[0]).DefaultValue).toBe("TYAGI");
  expect(readFileSync(fileOf(resource(users[0]).DefaultValue), "utf8")).toMatch(
    /hosted\/office\.js[^]*src="?functions\.js[^]*<\/head>/,
  );
});

test("each resid is short, and names a resource of the right kind and length", () => {
  const kinds = {
    Image: "Images",
    Label: "ShortStrings",
    Title: "ShortStrings",
    Namespace: "ShortStrings",
    Description: "LongStrings",
  };
  for (const element of elements.filter(({ resid }) => resid)) {
    const { parent, DefaultValue } = resource(element);
    expect([element.resid.length <= 32, parent.tag]).toEqual([true, kinds[element.tag] ?? "Urls"]);
    expect(DefaultValue.length).toBeLessThanOrEqual(parent.tag === "ShortStrings" ? 125 : 250);
  }
});

test("each of its addresses is in the build, and each icon has its size", () => {
  const urls = elements.map(({ DefaultValue }) => DefaultValue).filter((value) => value?.includes("://"));
  expect(urls.length).toBeGreaterThan(8);
  expect(urls.filter((url) => !existsSync(fileOf(url)))).toEqual([]);
  const sizeOf = ({ DefaultValue }) =>
    [16, 20].map((offset) => readFileSync(fileOf(DefaultValue)).readUInt32BE(offset));
  expect([all("IconUrl")[0], all("HighResolutionIconUrl")[0]].map(sizeOf)).toEqual([
    [32, 32],
    [64, 64],
  ]);
  for (const { children } of all("Icon"))
    expect(children.map((image) => [Number(image.size), ...sizeOf(resource(image))])).toEqual(
      [16, 32, 80].map((size) => [size, size, size]),
    );
});

test("the page may load scripts and frames from both hosts that Microsoft names for office.js", () => {
  const [, policy] = /Content-Security-Policy"?\s+content="([^"]+)"/.exec(readFileSync(built("taskpane.html"), "utf8"));
  const sources = Object.fromEntries(policy.split("; ").map((line) => [line.split(" ")[0], line.split(" ").slice(1)]));
  const hosts = ["https://appsforoffice.microsoft.com", "https://officeapis.public.onecdn.static.microsoft"];
  expect(sources["script-src"]).toEqual(["'self'", "'wasm-unsafe-eval'", ...hosts, "https://ajax.aspnetcdn.com"]);
  expect([sources["frame-src"], sources["connect-src"]]).toEqual([hosts, ["'self'"]]);
});
