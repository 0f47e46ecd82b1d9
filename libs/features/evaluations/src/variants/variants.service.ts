import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { PlantChanges, RuleSets } from '@pumpselect/plants';
import type { CheckedPlant } from '@pumpselect/records';
import { NotFoundError, type Page, pageOf, type PageQuery } from '@pumpselect/requests';
import { ENGINE_VERSION } from '@pumpselect/selection';
import { laneForInput, taskFile, type TaskOwner, Threads } from '@pumpselect/threads';
import { EvaluationsRepository, type StoredEvaluation } from '../evaluations.repository';
import type * as ChangeTasks from './variant-changes.thread';
import type { AppliedRemedy, Variant, VariantChanges, VariantKind } from './variant.dto';
import { type StoredVariant, VariantsRepository } from './variants.repository';

const COMPARE = taskFile<typeof ChangeTasks>(__dirname, 'variant-changes.thread')('compare');

/** How a plant that is about to be stored came from a stored one. */
export interface Derivation {
  parent: StoredEvaluation;
  kind: Exclude<VariantKind, 'original'>;
  changes: VariantChanges | null;
}

/** Keeps what each rerun and each edit changed. Its callers check the scope. */
@Injectable()
export class VariantsService {
  constructor(
    private readonly variants: VariantsRepository,
    private readonly evaluations: EvaluationsRepository,
    private readonly threads: Threads,
  ) {}

  /** Null where the parent was refused, so that its plant was not kept. */
  async changesFrom(
    parent: StoredEvaluation,
    plant: CheckedPlant & { remedy?: AppliedRemedy },
    owner: TaskOwner,
  ): Promise<VariantChanges | null> {
    const before = await this.evaluations.specOf(parent.id);
    if (!before) return null;
    const ruleSets = Object.entries(JSON.parse(plant.ruleSets) as RuleSets)
      .filter(
        ([name, rules]) =>
          Object.hasOwn(parent.ruleSets, name) && !isDeepStrictEqual(rules, parent.ruleSets[name]),
      )
      .map(([name]) => name);
    return { ...(await this.compare(before, plant.spec!, owner)), remedy: plant.remedy, ruleSets };
  }

  /** Call it within the transaction that stores the evaluation. */
  async add(id: string, catalogVersion: number, { parent, kind, changes }: Derivation): Promise<void> {
    const versions = {
      catalogVersion: moved(parent.catalogVersion, catalogVersion),
      engineVersion: moved(parent.engineVersion ?? ENGINE_VERSION, ENGINE_VERSION),
    };
    const variant = { id, parentId: parent.id, kind, changes: changes && { ...changes, ...versions } };
    if (!(await this.variants.insert(variant)))
      throw new NotFoundError(`The evaluation ${parent.id} has just been deleted.`);
  }

  /** By id. A plant that is alone in its history has none. */
  async of(ids: string[]): Promise<Map<string, Variant>> {
    const rows = await this.variants.byIds(ids);
    return new Map(
      rows.map(({ id, number, kind, parent, changes }) => [id, { number, kind, parent, changes }]),
    );
  }

  /** Newest first. */
  async history({ id, createdAt }: StoredEvaluation, query: PageQuery): Promise<Page<StoredVariant>> {
    const page = await pageOf(
      query,
      (last, count) => this.variants.page(id, last, count),
      ({ number }) => number,
      (row) => row,
    );
    if (page.items.length > 0 || query.cursor !== undefined) return page;
    return { ...page, items: [{ id, number: 1, kind: 'original', changes: null, createdAt, parent: null }] };
  }

  private compare(before: string, after: string, owner: TaskOwner): Promise<PlantChanges> {
    return this.threads.run(
      COMPARE,
      { before, after },
      { lane: laneForInput(before.length + after.length), owner },
    );
  }
}

function moved<T>(from: T, to: T): { from: T; to: T } | undefined {
  return from === to ? undefined : { from, to };
}
