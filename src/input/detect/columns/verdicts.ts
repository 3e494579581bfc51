import type { Content, Profile } from "../../cells/profile";
import { parseWindow } from "../../cells/times";
import type { Candidate, Strength } from "../../headings/roles";
import { yesOrNo } from "../../headings/values";
import type { Column } from "../../mapping/mapping";
import type { Role } from "../../mapping/roles";

// A heading suggests roles, and the values decide among them.

export type Recognised = Pick<Column, "role" | "resembles"> & { readonly strength?: Strength };

export type Verdict = Role | Pick<Column, "resembles"> | undefined;

export function firstVerdict<Field>(
  candidates: Candidate<Field>[],
  judge: (candidate: Candidate<Field>) => Verdict,
): Recognised | undefined {
  for (const candidate of candidates) {
    const verdict = judge(candidate);
    if (typeof verdict === "string") return { role: verdict, strength: candidate.strength };
    if (verdict) return { role: "ignore", ...verdict };
  }
  return undefined;
}

export function holds({ holds }: Profile, ...contents: Content[]): boolean {
  return contents.some((content) => content === holds);
}

export function holdsWindows({ cells }: Profile): boolean {
  return cells.filter((cell) => typeof cell === "string" && parseWindow(cell)).length > cells.length / 2;
}

export function isFlag(cell: string | number): boolean {
  return yesOrNo(cell) !== undefined;
}
