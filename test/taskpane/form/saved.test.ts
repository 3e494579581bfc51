import { BLANK_FORM } from "../../../src/taskpane/form/form";
import { restore, store } from "../../../src/taskpane/form/saved/format";
import { sampleRows } from "../../support/problems";
import { pause, SHOPS, solvedOn, withForms } from "./open";

const open = withForms();
const KEY = "tyagi.inputs";

/** What version 1 puts in workbooks. Every later release must open this whole. */
const VERSION_1 = `{"version":1,"sheets":{"{7}":"Data"},"form":{"distances":"Data!A1:O14","demands":"Orders","depot":"P3","fleetKind":"list",
  "capacity":"6000","trucks":"6200x2, 6000","fleetTable":"Data!R1:U4","savings":false,"search":true,"effort":"thorough","seed":"7","workers":"4",
  "reading":"2","maxDistance":"300","maxDuration":"480","maxStops":"9","speed":"40","times":"Minutes","unusedPenalty":"0.01","open":true,
  "split":true,"balance":true,"plan":"Data!A20:D24"}}`;

const paperAsVersion1 = (book, name = "Data") => {
  const { id } = book.put(`${name}!A1`, sampleRows("paper.csv"));
  const form = { distances: "Data!A1:O14", capacity: "6000" };
  book.settings.set(KEY, JSON.stringify({ version: 1, sheets: { [id]: "Data" }, form }));
};

test("settings of version 1 open whole, and are stored again as version 2", () => {
  const { saved, fromLaterRelease } = restore(VERSION_1);
  const { form, sheets } = JSON.parse(VERSION_1);
  expect(saved.form).toEqual({ ...BLANK_FORM, ...form });
  expect(fromLaterRelease).toBe(false);
  expect(JSON.parse(store(saved))).toMatchObject({ version: 2, form, sheets });
  expect(restore(store(saved)).saved).toEqual(saved);
});

test("an address of version 1 follows a sheet that was renamed since", async () => {
  const form = await open((book) => paperAsVersion1(book, "Monday"));
  expect(form.state.form.distances).toBe("Monday!A1:O14");
  expect(await form.stops()).toHaveLength(12);
});

test("damage to one stored value costs no other", () => {
  for (const text of [undefined, "", "null", "[]", '{"form":{"effort":"utmost","open":"yes"}}'])
    expect(restore(text).saved.form).toEqual(BLANK_FORM);
  const sound = { column: "Sacks", role: "demand" };
  const choices = { columns: [{ column: "A", role: "wizard" }, 7, sound], sources: 3 };
  const { saved } = restore(
    JSON.stringify({ version: 2, form: { capacity: "9" }, choices, accepted: [1, "a"], anchors: 5 }),
  );
  expect(saved).toMatchObject({ form: { capacity: "9" }, choices: { columns: [sound] }, accepted: ["a"], anchors: {} });
});

test("the settings of a later release are used, and never overwritten", async () => {
  const later = '{"version":3,"form":{"distances":"Data!A1:D5","capacity":"9"}}';
  const form = await open((book) => {
    book.put("Data!A1", SHOPS);
    book.settings.set(KEY, later);
  });
  expect(await form.stops()).toHaveLength(3);
  expect([form.book.settings.get(KEY), form.book.names.size]).toEqual([later, 0]);
});

test("started while a cell is being edited, it saves nothing until it has read what is there", async () => {
  const prepare = (book) => {
    paperAsVersion1(book);
    book.editing = true;
  };
  const form = await open(prepare, { wait: false });
  const before = form.book.settings.get(KEY);
  while (form.state.phase !== "waiting") await pause(10);
  form.book.editing = false;
  await form.inputs.remember();
  expect(form.book.settings.get(KEY)).toBe(before);
  while (!form.state.preview) await pause(10);
  expect(form.state.form).toMatchObject({ distances: "Data!A1:O14", capacity: "6000" });
});

test("it also tries again after any other failure, and takes its message down", async () => {
  const prepare = (book, host) => {
    paperAsVersion1(book);
    // The first request asks to hear of the pane, and the second reads the settings.
    host.failing.add(2);
  };
  const form = await open(prepare, { wait: false });
  while (!form.status.get().trouble) await pause(10);
  while (!form.state.preview) await pause(10);
  expect([form.state.form.capacity, form.status.get().trouble]).toEqual(["6000", undefined]);
});

test("a workbook that refuses the hidden names is solved, and keeps the inputs", async () => {
  jest.spyOn(console, "warn").mockImplementationOnce(() => undefined);
  const form = await open((book, host) => {
    book.put("Data!A1", SHOPS);
    host.refuses = (member) => member === "NamedItemCollection.Add";
  });
  form.inputs.edit({ distances: "Data!A1:D5", capacity: "10" });
  await form.stops();
  await form.reopen((book) => book.put("Data!A6", [["Dorrin", 500, 100, 2]]));
  expect(form.state.preview.problem.stops).toHaveLength(4);
});

describe("the mapping", () => {
  const TWO_FIGURES = SHOPS.map((row, index) => [...row, ["Sacks", 0, 9, 8, 7][index]]);
  const demandsOf = async ({ inputs }) => (await inputs.readNow()).problem.stops.map(({ demand }) => String(demand));
  const useSacks = (form, [old, sacks] = ["Demand", "Sacks"]) =>
    form.inputs.choose({
      columns: [
        { table: "stops", column: old, role: "ignore" },
        { table: "stops", column: sacks, role: "demand" },
      ],
    });

  test("is saved by heading, so it survives an inserted column", async () => {
    const form = await solvedOn(open, TWO_FIGURES, "Data!A1:E5");
    useSacks(form);
    await form.settled();
    await form.reopen((book) => {
      book.insertColumns("Data", 1);
      book.put("Data!B1", [["Phone"], ["01 234"]]);
    });
    expect(await demandsOf(form)).toEqual(["9", "8", "7"]);
  });

  test("holds for tomorrow's table on another sheet", async () => {
    const form = await solvedOn(open, TWO_FIGURES, "Data!A1:E5");
    useSacks(form);
    form.book.put("Tuesday!C3", TWO_FIGURES.slice(0, 4));
    await form.inputs.point({ distances: "Tuesday!C3:G6" });
    expect(await demandsOf(form)).toEqual(["9", "8"]);
  });

  test("of a table with no headings moves with its letters, and does not pass to another table", async () => {
    const form = await open((book) => book.put("Data!A1", TWO_FIGURES.slice(1)));
    form.inputs.edit({ distances: "Data!A1:E4", capacity: "10" });
    await form.settled();
    useSacks(form, ["D", "E"]);
    await form.settled();
    form.book.insertColumns("Data", 0, 2);
    expect(await demandsOf(form)).toEqual(["9", "8", "7"]);
    form.book.put("Tuesday!C1", TWO_FIGURES);
    await form.inputs.point({ distances: "Tuesday!C1:G5" });
    expect(await demandsOf(form)).toEqual(["4", "3", "5"]);
  });
});
