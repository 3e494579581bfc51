import { headOf } from "../../cells/frame";
import { Grid } from "../../cells/grid";
import { conversion, loadUnitOf, sharedUnit } from "../../cells/quantities";
import { cite, type Cited } from "../../diagnostics/phrases";
import { productOf } from "../../headings/match";
import { mentionsTotal } from "../../headings/values";
import { columnOf, columnsOf, type Column, type PlaceTable, type Table } from "../../mapping/mapping";
import { matchProducts } from "../columns/products";
import { drop } from "../columns/propose";
import type { Search } from "../search";
import { type Slot, slotsOf, RANK, likelyAmong, rankOf, onlyFigures } from "./ranks";
import { settleRivals, sumsUp } from "./rivals";

// Which columns are the demands, and which of the trucks' capacities each is set against.

/** Settles the demands, pickups and capacities, and gives the products' names; none if there are no demands. */
export function settleLoads(
  pool: readonly Slot[],
  tables: readonly PlaceTable[],
  fleet: Table | undefined,
  search: Search,
): string[] {
  const { request, findings } = search;
  const capacities = fleet ? columnsOf(fleet, "capacity") : [];
  const typed = request.fleet instanceof Grid ? undefined : request.fleet;
  const headings = fleet ? capacities.map(({ heading }) => heading) : typed?.products;
  const rank = (slot: Slot): number => rankOf(slot, search);
  const everywhere = tables.flatMap((table) => slotsOf({ table }));
  const isApart = ({ column }: Slot): boolean =>
    column.choice !== undefined && !pool.some((slot) => slot.column === column);
  const possible = likelyAmong([...pool, ...everywhere.filter(isApart)], search);
  // Goods that are only collected fill a truck just as deliveries do.
  const hasDemand = possible.some((slot) => slot.column.role === "demand");
  const likely = possible.filter(({ column }) => column.role !== "pickup" || !hasDemand);
  const lastResort = likely.length === 0 ? onlyFigures(pool, search) : undefined;
  const candidates = lastResort ? [lastResort] : likely;
  const wantsPickups = everywhere.some(({ column }) => column.role === "pickup" && column.choice);

  const matched =
    candidates.length > 0 && (hasDemand || !wantsPickups) ? matchDemands(candidates, headings, rank, search) : [];
  const { slots: demands, areAdded } =
    headings?.length === 1 && matched.length > 1
      ? settleRivals(
          matched.filter((slot) => slot !== undefined),
          search,
        )
      : { slots: matched, areAdded: false };
  const chosen = demands.filter((slot) => slot !== undefined);
  const isShort = chosen.length < (headings?.length ?? 0) && !fleet && (chosen.length > 0 || headings!.length > 1);
  if (isShort || (chosen.length > (headings?.length ?? Infinity) && !areAdded)) {
    const at = chosen.at(0) && headOf(chosen[0].table, chosen[0].column.line);
    findings.stop("which-demands", { capacities: headings!.length, columns: chosen.map(cited) }, at);
  }
  if (
    chosen.length > 0 &&
    chosen.every(({ column }) => !column.values.holds) &&
    !everywhere.some(({ column }) => column.role === "pickup" && column.values.holds)
  )
    findings.stop("demands-blank", { column: cited(chosen[0]) }, headOf(chosen[0].table, chosen[0].column.line));

  // A total of the chosen columns says nothing new, but a Total volume beside a Total weight does.
  const isSum = ({ heading }: Column): boolean =>
    mentionsTotal(heading) && !chosen.some(({ column }) => mentionsTotal(column.heading));
  const areParts =
    chosen.length === 1 &&
    sumsUp(
      chosen[0],
      matched.filter((slot) => slot !== undefined),
    );
  const isPassedOver = (column: Column): boolean =>
    column.role === "demand" && !chosen.some((slot) => slot.column === column);
  for (const { column } of [...candidates, ...pool])
    if (isPassedOver(column)) drop(column, areParts || isSum(column) ? undefined : "demand");
  chosen.forEach((slot, at) => {
    const product = areAdded ? 0 : at;
    const { column } = slot;
    if (column.role === "pickup") findings.note("column-taken", { column: cited(slot), role: "demand" });
    // "Deliver" is plain enough beside "Collect".
    const isVague = rank(slot) === RANK.vague && columnsOf(slot.table, "pickup").length === 0;
    const isGuess =
      (rank(slot) === RANK.unheaded || isVague || slot === lastResort) &&
      (column.heading !== "" || !!columnsOf(slot.table, "x", "latitude").length) &&
      !request.demands;
    Object.assign(column, { role: "demand", product, resembles: undefined, basis: isGuess ? "guessed" : column.basis });
    column.unit ??= sharedUnit(column.values.cells);
  });
  for (const table of tables) settleUnits(table);
  if (fleet) settleCapacities(fleet, capacities, demands, search);
  const titles = chosen.map(({ column }, at) => column.heading || (chosen.length > 1 ? `Product ${at + 1}` : "Demand"));
  const products = areAdded ? [chosen[0].column.unit ? `Load (${chosen[0].column.unit})` : "Load"] : titles;
  return settlePickups(
    everywhere.filter(({ column }) => column.role === "pickup"),
    products,
  );
}

function cited({ table, column }: Slot): Cited {
  return cite(table, column);
}

/** For each capacity its demand, if it has one; then any more that are as likely. */
function matchDemands(
  all: readonly Slot[],
  headings: readonly string[] | undefined,
  rank: (slot: Slot) => number,
  search: Search,
): (Slot | undefined)[] {
  const count = headings?.length ?? 1;
  const parts = all.filter(({ column }) => !mentionsTotal(column.heading) || column.choice);
  const chosen = all.filter((slot) => rank(slot) === RANK.chosen);
  const candidates = chosen.length >= count ? chosen : count > 1 && parts.length >= count ? parts : all;
  const byName = matchProducts(headings ?? [""], candidates);
  const isWhole = byName.every(Boolean) && chosen.every((slot) => byName.includes(slot));
  const isHeaded = candidates.some((slot) => rank(slot) < RANK.unheaded) && headings?.some(productOf);
  const eligible = candidates.filter((slot) => !isHeaded || rank(slot) < RANK.unheaded || byName.includes(slot));
  const tiers = Object.values(RANK).map((most) =>
    eligible.filter((slot) => rank(slot) <= most || byName.includes(slot)),
  );
  const rest = isWhole
    ? []
    : (tiers.find((tier) => tier.length >= count) ?? eligible).filter((slot) => !byName.includes(slot));
  const inOrder = rest.length > 1 && rest.length === count ? [...rest] : undefined;
  if (inOrder) search.findings.note("capacities-in-order", { columns: inOrder.map(cited) });
  return [...byName.map((slot) => slot ?? rest.shift()), ...rest];
}

/** A column of units counts if its table has one demand, and they are all of one kind or convert to one. */
function settleUnits(table: Table): void {
  const [units, demands] = [columnOf(table, "unit"), columnsOf(table, "demand")];
  if (!units) return;
  const named = units.values.cells.flatMap((cell) => loadUnitOf(cell) ?? []);
  const unit = demands.at(0)?.unit ?? named.at(0)?.unit;
  const areAlike = named.every((each) =>
    each.unit === unit ? each.kind === named[0].kind || unit !== "items" : conversion(each.unit, unit) !== 1,
  );
  if (demands.length === 1 && (areAlike || units.choice)) demands[0].unit = unit;
  else if (!units.choice) drop(units, demands.length > 0 ? "unit" : undefined);
}

/** A capacity that has no demand is not used. */
function settleCapacities(
  fleet: Table,
  capacities: readonly Column[],
  demands: readonly (Slot | undefined)[],
  { findings }: Search,
): void {
  capacities.forEach((capacity, at) => {
    const demand = demands[at];
    const isOnlyOne = at === 0 && demands.every((each) => !each);
    if (!demand && !isOnlyOne) return drop(capacity, "capacity");
    capacity.product = demand?.column.product ?? 0;
    const kinds = [capacity, demand?.column].map(
      (column) => column && (productOf(column.heading) ?? productOf(column.unit ?? "")),
    );
    if (demand && kinds.every(Boolean) && kinds[0] !== kinds[1] && !(capacity.choice && demand.column.choice))
      findings.warn(
        "unlike-loads",
        { demand: cited(demand), capacity: cite(fleet, capacity) },
        headOf(fleet, capacity.line),
      );
  });
}

function settlePickups(pickups: readonly Slot[], demanded: string[]): string[] {
  const products = demanded.length > 0 ? demanded : pickups.map(({ column }) => column.heading || "Pickup");
  const byName = matchProducts(products, pickups);
  const rest = pickups.filter((slot) => !byName.includes(slot));
  const isClear =
    pickups.length === products.length || products.length === 1 || rest.some(({ column }) => column.choice);
  const matched = byName.map((slot) => slot ?? (isClear ? rest.shift() : undefined));
  matched.forEach((slot, product) => slot && (slot.column.product = product));
  for (const { column } of rest) drop(column, "pickup");
  return products;
}
