import { areaOfCell, cellAt, whereIs, type Cell, type Ref } from "../cells/grid";
import { indexByName, isErrorValue, keyOf } from "../cells/marks";
import type { Findings } from "../diagnostics/findings";
import { wordsOf } from "../headings/words";
import type { Place } from "./mapping";

const directories = new WeakMap<readonly Place[], Directory>();

/** Finds places by name, and failing that by id or another name. */
export class Directory {
  private readonly byName: Map<string, number>;
  private loose?: Directory;
  private byAlias?: Map<string, number[]>;

  private constructor(readonly places: readonly Place[]) {
    this.byName = indexByName(this.names);
  }

  static of(places: readonly Place[]): Directory {
    if (!directories.has(places)) directories.set(places, new Directory(places));
    return directories.get(places)!;
  }

  get names(): string[] {
    return this.places.map(({ name }) => name);
  }

  /** Every place that goes by this. */
  all(name: Cell): readonly number[] {
    const key = keyOf(name);
    if (this.byName.has(key)) return [this.byName.get(key)!];
    const known = (this.byAlias ??= indexByAlias(this.places)).get(key);
    // A sheet drops the leading zeros of a postcode that it takes for a number.
    return known ?? (/^0\d{4,}$/.test(key) ? this.all(key.replace(/^0+/, "")) : []);
  }

  find(name: Cell): number | undefined {
    const places = this.all(name);
    return places.length === 1 ? places[0] : undefined;
  }

  /** The same, whatever the accents and the punctuation. */
  findLoosely(name: Cell): number | undefined {
    const plain = (text: Cell): string => wordsOf(text).join("/");
    this.loose ??= new Directory(
      this.places.map((place) => ({ name: "", aliases: [place.name, ...place.aliases].map(plain) })),
    );
    return plain(name) === "" ? undefined : this.loose.find(plain(name));
  }
}

function indexByAlias(places: readonly Place[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  places.forEach(({ name, aliases }, place) => {
    // A name that was told apart, as in a matrix that we wrote, still answers to what it was.
    const all = name.endsWith(")") ? [name.replace(/ \((row )?\d+\)$/, ""), ...aliases] : aliases;
    all.forEach((alias) => {
      if (alias === name) return;
      const known = index.get(keyOf(alias));
      if (!known) index.set(keyOf(alias), [place]);
      else if (known.at(-1) !== place) known.push(place);
    });
  });
  return index;
}

/** The names in these cells, exactly as written. Each must be there, and there once. */
export function readNames(cells: readonly Ref[], findings: Findings): string[] {
  const seen = new Map<string, Ref>();
  return cells.map((ref) => {
    const name = String(cellAt(ref));
    const key = keyOf(name);
    const twin = seen.get(key);
    if (name === "") findings.fault("no-name", {}, ref);
    else if (isErrorValue(name)) findings.fault("error-as-name", { name }, ref);
    else if (twin) findings.fault("same-name", { name, where: whereIs(areaOfCell(twin)) }, ref);
    seen.set(key, ref);
    return name;
  });
}
