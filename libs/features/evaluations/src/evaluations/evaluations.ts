import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { EnvelopeSearch, Versions } from '@pumpselect/catalog';
import type { InputFile } from '@pumpselect/input';
import {
  applyChange,
  describePlant,
  type PlantDescription,
  type PlantSpec,
  type RuleSets,
} from '@pumpselect/plants';
import { ConflictError, Database, JobKind, Jobs, type Submission, Submissions } from '@pumpselect/platform';
import { diffResults, type ResultDiff, vendorWarnings } from '@pumpselect/selection';
import { acceptedOptions, plantOf } from '../engine/engine-input';
import { checkedDocument, type CheckedPlant } from '../intake/checked-plant';
import { Intake } from '../intake/intake';
import { Freshness } from '../results/freshness';
import type { Evaluation } from './evaluation-resource';
import type { RerunRequest } from './rerun-request';
import { StoredEvaluations, summaryOf } from './stored-evaluations';

/** Accepts plants one at a time, and tells what became of them. */
@Injectable()
export class Evaluations {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly submissions: Submissions,
    private readonly intake: Intake,
    private readonly stored: StoredEvaluations,
    private readonly versions: Versions,
    private readonly search: EnvelopeSearch,
    private readonly freshness: Freshness,
  ) {}

  /** Validates a plant and works out its duties. Nothing is stored. */
  async check(file: InputFile, team: string): Promise<PlantDescription> {
    const { spec, ruleSets } = await this.intake.plant(file, team);
    const plant = plantOf({
      spec: JSON.parse(spec!) as PlantSpec,
      ruleSets: JSON.parse(ruleSets) as RuleSets,
    });
    const description = describePlant(plant);
    let names: string[] | undefined;
    const vendors = async (): Promise<string[]> =>
      (names ??= await this.search.vendors(await this.versions.current()));
    for (const [index, { rules }] of plant.services.entries()) {
      description.services[index]!.warnings.push(...(await vendorWarnings(rules, { vendors })));
    }
    return description;
  }

  /** Returns the evaluation's id. */
  async submit(file: InputFile, submission: Submission): Promise<string> {
    const earlier = await this.submissions.earlier(submission);
    return earlier ?? this.queue(await this.intake.plant(file, submission.team), submission, null);
  }

  /** A new evaluation, of the same team. A rule set that has since been deleted holds as it was. */
  async rerun(
    id: string,
    team: string | null,
    { tag, change }: RerunRequest,
    submission: Submission,
  ): Promise<string> {
    const row = await this.stored.withPlant(id, team);
    const options = acceptedOptions({ ...row.ruleSets, ...(await this.intake.optionsOf(row.team)).ruleSets });
    const spec = tag !== undefined && change ? applyChange(row.spec, tag, change, options) : row.spec;
    return this.queue(checkedDocument(spec, options), { ...submission, team: row.team }, id);
  }

  async get(id: string, team: string | null): Promise<Evaluation> {
    const row = await this.stored.find(id, team);
    if (row.status !== 'completed') return summaryOf(row);
    const result = await this.stored.resultOf(row);
    const pumps = result.services.flatMap(({ shortlist, rejected }) => [...shortlist, ...rejected]);
    const outdated = await this.freshness.outdated({ ...row, engineVersion: result.engineVersion, pumps });
    return { ...summaryOf(row), result, outdated };
  }

  /** From the evaluation `from`, or else the one that this ran again, to this one. */
  async differences(id: string, team: string | null, from?: string): Promise<ResultDiff> {
    const later = await this.stored.find(id, team);
    const earlierId = from ?? later.rerunOf;
    if (!earlierId)
      throw new ConflictError('This evaluation is no rerun; name the one to compare with as "from".');
    const earlier = await this.stored.find(earlierId, team);
    return diffResults(await this.stored.resultOf(earlier), await this.stored.resultOf(later));
  }

  private queue(plant: CheckedPlant, submission: Submission, rerunOf: string | null): Promise<string> {
    const id = randomUUID();
    return this.submissions.accept(submission, id, async () => {
      await this.database.query(
        `INSERT INTO evaluation (id, team, name, status, spec, rule_sets, services, catalog_version, rerun_of)
         VALUES ($1, $2, $3, 'queued', $4::text::json, $5::text::json, $6, $7, $8)`,
        [
          id,
          submission.team,
          plant.name,
          plant.spec,
          plant.ruleSets,
          plant.services,
          await this.versions.current(),
          rerunOf,
        ],
      );
      await this.jobs.add({ ...submission, kind: JobKind.Evaluation, subjectId: id });
    });
  }
}
