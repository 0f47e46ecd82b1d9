/** A model that a service may take, at a cost. */
export interface Option {
  model: number;
  cost: number;
}

/** Choose models so that each service has one, at the least sum of costs: facility location. */
export interface Cover {
  /** For each service: at least one, cheapest first. */
  options: readonly (readonly Option[])[];
  /** For each model chosen. */
  modelCost: number;
  maxModels?: number;
  vendors?: { of: readonly number[]; max: number };
}

export type Models = ReadonlySet<number>;

/** For each service, the place among its options of the cheapest chosen model. */
export function placesOf({ options }: Cover, models: Models): number[] {
  return options.map((choices) => choices.findIndex(({ model }) => models.has(model)));
}

/** Without the models that no service takes. */
export function takenOf(cover: Cover, models: Models): Models {
  return new Set(placesOf(cover, models).map((place, service) => cover.options[service]![place]!.model));
}

export function costOf(cover: Cover, models: Models): number {
  const costs = placesOf(cover, models).map((place, service) => cover.options[service]![place]!.cost);
  return costs.reduce((sum, cost) => sum + cost, cover.modelCost * models.size);
}

function largest(scores: ReadonlyMap<number, number>): number | undefined {
  let best: number | undefined;
  let most = 0;
  for (const [model, score] of scores) if (score > most) [best, most] = [model, score];
  return best;
}

/** A quick cover: again and again, the model that suits the most services still without one. */
export function greedyCover(options: Cover['options']): Models {
  const models = new Set<number>();
  let waiting = options;
  while (waiting.length > 0) {
    const suits = new Map<number, number>();
    for (const choices of waiting)
      for (const { model } of choices) suits.set(model, (suits.get(model) ?? 0) + 1);
    const next = largest(suits)!;
    models.add(next);
    waiting = waiting.filter((choices) => choices.every(({ model }) => model !== next));
  }
  return models;
}

/** Adds to a cover, one by one, the model that saves most, as far as the limits allow and it pays. */
export function greedyGrowth(cover: Cover, start: Models): Models {
  const { options, vendors, modelCost, maxModels = Infinity } = cover;
  const models = new Set(start);
  const places = placesOf(cover, models);
  while (models.size < maxModels) {
    const used = new Set([...models].map((model) => vendors?.of[model]));
    const savings = new Map<number, number>();
    options.forEach((choices, service) => {
      const paid = choices[places[service]!]!.cost;
      for (let place = 0; place < places[service]!; place++) {
        const { model, cost } = choices[place]!;
        if (vendors && used.size >= vendors.max && !used.has(vendors.of[model])) continue;
        savings.set(model, (savings.get(model) ?? -modelCost) + paid - cost);
      }
    });
    const next = largest(savings);
    if (next === undefined) break;
    models.add(next);
    options.forEach((choices, service) => {
      for (let place = 0; place < places[service]!; place++) {
        if (choices[place]!.model === next) places[service] = place;
      }
    });
  }
  return takenOf(cover, models);
}
