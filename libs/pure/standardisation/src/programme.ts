import type { Highs, ModelData } from 'highs';
import { type Cover, type Models, placesOf } from './cover';

/** A mixed-integer programme for a cover, with a solution to start from. */
export interface Programme {
  data: ModelData;
  start: number[];
  /** The binary column of each model. */
  columns: Map<number, number>;
}

/**
 * Binary y for each model and v for each vendor; x ≤ y for each of a service's `depths` cheapest options.
 * One further column stands for all its dearer options, at the cost of the cheapest of them. So the programme
 * is small and never overstates a cost: its bound holds for the cover, and a solution that it prices truly is optimal.
 * Costs are counted above each service's cheapest, in units of `scale`.
 */
export function programmeOf(
  highs: Highs,
  cover: Cover,
  depths: readonly number[],
  from: Models,
  scale: number,
): Programme {
  const { integer, continuous } = highs.constants.variableType;
  const colCost: number[] = [];
  const integrality: (typeof integer | typeof continuous)[] = [];
  const start: number[] = [];
  const column = (cost: number, kind: (typeof integrality)[number], chosen: boolean): number => {
    integrality.push(kind);
    start.push(chosen ? 1 : 0);
    return colCost.push(cost / scale) - 1;
  };

  const [starts, indices, values, rowLower, rowUpper] = [[0], [], [], [], []] as [
    number[],
    number[],
    number[],
    number[],
    number[],
  ];
  /** lower ≤ Σ plus − Σ minus ≤ upper */
  const row = (lower: number, plus: Iterable<number>, minus: Iterable<number>, upper: number): void => {
    for (const index of plus) values[indices.push(index) - 1] = 1;
    for (const index of minus) values[indices.push(index) - 1] = -1;
    starts.push(indices.length);
    rowLower.push(lower);
    rowUpper.push(upper);
  };
  const atMost = (plus: Iterable<number>, minus: Iterable<number>, upper = 0): void =>
    row(-highs.infinity, plus, minus, upper);

  const { options, vendors, maxModels } = cover;
  const columns = new Map<number, number>();
  for (const { model } of options.flat()) {
    if (!columns.has(model)) columns.set(model, column(cover.modelCost, integer, from.has(model)));
  }
  if (maxModels !== undefined) atMost(columns.values(), [], maxModels);

  const vendorColumns = new Map<number, number>();
  const vendorColumn = (model: number): number => vendorColumns.get(vendors!.of[model]!)!;
  if (vendors) {
    const used = new Set([...from].map((model) => vendors.of[model]));
    for (const [model, y] of columns) {
      const vendor = vendors.of[model]!;
      if (!vendorColumns.has(vendor)) vendorColumns.set(vendor, column(0, integer, used.has(vendor)));
      atMost([y], [vendorColumn(model)]);
    }
    atMost(vendorColumns.values(), [], vendors.max);
  }

  placesOf(cover, from).forEach((taken, service) => {
    const choices = options[service]!;
    const depth = Math.min(depths[service]!, choices.length - 1);
    const shares = choices
      .slice(0, depth + 1)
      .map(({ cost }, place) =>
        column(cost - choices[0]!.cost, continuous, place === Math.min(taken, depth)),
      );
    row(1, shares, [], 1);
    shares.forEach((share, place) => {
      const served = choices.slice(place, place < depth ? place + 1 : undefined);
      atMost(
        [share],
        served.map(({ model }) => columns.get(model)!),
      );
    });
    if (!vendors) return;
    // Implied by the rows above, but without them the relaxation spreads a service thinly over one vendor's models.
    row(1, new Set(choices.map(({ model }) => vendorColumn(model))), [], highs.infinity);
    const byVendor = new Map<number, number[]>();
    for (let place = 0; place < depth; place++) {
      const v = vendorColumn(choices[place]!.model);
      byVendor.set(v, [...(byVendor.get(v) ?? []), shares[place]!]);
    }
    for (const [v, own] of byVendor) if (own.length > 1) atMost(own, [v]);
  });

  const size = { numCols: colCost.length, numRows: rowLower.length };
  return {
    data: {
      ...size,
      colCost,
      colLower: colCost.map(() => 0),
      colUpper: colCost.map(() => 1),
      rowLower,
      rowUpper,
      integrality,
      matrix: { format: 'csr', ...size, starts, indices, values },
    },
    start,
    columns,
  };
}
