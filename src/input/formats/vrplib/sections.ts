import { MAX_PLACES } from "../../../model/problem";
import { figure } from "../../../model/words";
import { quoted, refusal } from "../../errors";
import { tooManyPlaces } from "../limits";

/** The keywords of a VRPLIB file, and its sections of numbers. */
export class Sections {
  private readonly keys = new Map<string, string>();
  private readonly sections = new Map<string, number[][]>();
  private readonly asked = new Set<string>();

  constructor(
    text: string,
    readonly file: string,
  ) {
    let section: number[][] | undefined;
    for (const [index, whole] of text.split("\n").entries()) {
      const line = whole.trim();
      const keyword = /^([A-Za-z_]+)\s*(?::\s*(.*))?$/.exec(line);
      const key = keyword?.[1].toUpperCase();
      if (key === "EOF") break;
      if (key?.endsWith("_SECTION")) {
        this.sections.set(key, (section = []));
      } else if (key && keyword?.[2] !== undefined) {
        this.keys.set(key, keyword[2]);
        if (key === "DIMENSION" && Number(keyword[2]) > MAX_PLACES) throw tooManyPlaces(figure(Number(keyword[2])));
      } else if (line !== "" && !line.startsWith("#")) {
        const words = line.split(/\s+/);
        const stray = words.find((word) => !section || !Number.isFinite(Number(word)));
        if (stray !== undefined)
          throw refusal(
            `${file}, line ${index + 1}: ${quoted(stray)} is neither a VRPLIB keyword nor a number in a section. Mend or remove it.`,
          );
        section!.push(words.map(Number));
      }
    }
  }

  refuse(message: string): never {
    throw refusal(`${this.file}: ${message}`);
  }

  word(key: string): string {
    return this.keys.get(key)?.toUpperCase() ?? "";
  }

  number(key: string, least: "zero" | "above zero" = "above zero"): number | undefined {
    this.asked.add(key);
    if (!this.keys.has(key)) return undefined;
    const value = Number(this.keys.get(key));
    if (Number.isFinite(value) && (value > 0 || (value === 0 && least === "zero"))) return value;
    return this.refuse(`${key} is ${quoted(this.keys.get(key)!)}. Give a number above zero.`);
  }

  lines(section: string): number[][] | undefined {
    this.asked.add(section);
    return this.sections.get(section);
  }

  /** The figures of each node or vehicle, from a section that numbers them from 1. */
  table(section: string, width: number, count: number, counted: "DIMENSION" | "VEHICLES"): number[][] | undefined {
    const values = this.lines(section)?.flat();
    if (!values) return undefined;
    const rows = new Map<number, number[]>();
    for (let at = 0; at < values.length; at += width + 1) rows.set(values[at], values.slice(at + 1, at + 1 + width));
    const table = Array.from({ length: rows.size }, (_, at) => rows.get(at + 1));
    if (values.length !== count * (width + 1) || table.length !== count || !table.every((row) => row !== undefined)) {
      const things = counted === "DIMENSION" ? "nodes" : "vehicles";
      this.refuse(
        `${section} does not hold ${width + 1} numbers for each of the ${things} 1 to ${count}. Mend it, or ${counted}.`,
      );
    }
    return table;
  }

  /** A rule that nothing asked for would otherwise be dropped in silence. */
  refuseUnread(): void {
    const rules = [...this.sections.keys(), ...[...this.keys.keys()].filter((key) => key.startsWith("VEHICLES_"))];
    const unread = rules.find((name) => !this.asked.has(name) && name !== "DISPLAY_DATA_SECTION");
    if (unread) this.refuse(`${unread} is a rule that Tyagi does not plan for. Remove it to plan without it.`);
  }
}
