import { MAX_PLACES } from "../../model/problem";
import { figure } from "../../model/words";
import { areaOfCell, blockOf, whereIs, type Area, type Ref } from "../cells/grid";
import { InputError, NotFoundError } from "../errors";
import type { Diagnostic, Level } from "./diagnostic";
import { FAULTS } from "./faults";
import { NOTES } from "./notes";
import type { Said } from "./phrases";
import { WARNINGS } from "./warnings";

type Wording = Record<string, (figures: never) => Said>;
type Figures<Table extends Wording, Code extends keyof Table> =
  Parameters<Table[Code]> extends [infer Given] ? Given : Record<string, never>;

type FaultCode = keyof typeof FAULTS;

const MOST_FAULTS = 20;
const NOT_FOUND: readonly string[] = ["no-distances", "no-times"] satisfies FaultCode[];

/** Gathers what reading turns up, so that the user hears all of it at once. */
export class Findings {
  private readonly byMessage = new Map<string, Diagnostic>();
  private faults = 0;
  private more = 0;

  get all(): Diagnostic[] {
    return [...this.byMessage.values()];
  }

  at(level: Level): Diagnostic[] {
    return this.all.filter((diagnostic) => diagnostic.level === level);
  }

  note<Code extends keyof typeof NOTES>(code: Code, figures: Figures<typeof NOTES, Code>, at?: Ref): void {
    this.add("note", NOTES, code, figures, at);
  }

  warn<Code extends keyof typeof WARNINGS>(code: Code, figures: Figures<typeof WARNINGS, Code>, at?: Ref | Area): void {
    this.add("warning", WARNINGS, code, figures, at);
  }

  /** Past the first few, a fault costs no more than counting it. */
  fault<Code extends FaultCode>(code: Code, figures: Figures<typeof FAULTS, Code>, at?: Ref): void {
    if (this.faults === MOST_FAULTS) this.more++;
    else if (this.add("error", FAULTS, code, figures, at)) this.faults++;
  }

  /** Records a fault that reading cannot get past, and throws it with those before it. */
  stop<Code extends FaultCode>(code: Code, figures: Figures<typeof FAULTS, Code>, at?: Ref): never {
    this.fault(code, figures, at);
    throw new (NOT_FOUND.includes(code) ? NotFoundError : InputError)(this.at("error"), this.more);
  }

  /** Stops unless so many places can be planned. */
  requirePlaces(count: number, at?: Ref): void {
    if (count > MAX_PLACES) this.stop("too-many-places", { count: figure(count) }, at);
    if (count < 2) this.stop("one-place", {}, at);
  }

  throwIfFaulty(): void {
    if (this.faults > 0) throw new InputError(this.at("error"), this.more);
  }

  private add(level: Level, wording: Wording, code: string, given: unknown, at?: Ref | Area): boolean {
    const figures = given as Record<string, unknown>;
    const said = wording[code](figures as never);
    const [text, ...remedies] = typeof said === "string" ? [said] : said;
    const area = at && ("row" in at ? areaOfCell(at) : at);
    const message = level === "error" && area ? `${whereIs(area)}: ${text}` : text;
    if (this.byMessage.has(message)) return false;
    const cell = area && blockOf(area);
    this.byMessage.set(message, { code, level, message, figures, cell, remedies, key: keyOf(code, figures) });
    return true;
  }
}

const UNTELLING = ["where", "why", "offers"];

/** Names and headings say what a doubt is about. Addresses and amounts change from day to day. */
function keyOf(code: string, figures: Record<string, unknown>): string {
  const subjects = Object.entries(figures).flatMap(([name, value]) => (UNTELLING.includes(name) ? [] : [value].flat()));
  const words = subjects.map((subject) => (subject as { column?: string } | undefined)?.column ?? subject);
  return [code, ...words.filter((word) => typeof word === "string")].join("|");
}
