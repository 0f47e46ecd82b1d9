import { Injectable } from '@nestjs/common';
import { SearchRepository, VersionsService } from '@pumpselect/catalog';
import type { InputFile } from '@pumpselect/input';
import type { ParseOptions } from '@pumpselect/plants';
import type { AcceptedPlant, CheckedPlant } from '@pumpselect/records';
import type { JsonText } from '@pumpselect/requests';
import { RuleSetsService } from '@pumpselect/rule-sets';
import { Settings } from '@pumpselect/settings';
import { laneForInput, taskFile, type TaskOwner, Threads } from '@pumpselect/threads';
import type { RerunRequest } from '../rerun.dto';
import type * as IntakeTasks from './intake.thread';

const INTAKE = taskFile<typeof IntakeTasks>(__dirname, 'intake.thread');

/** Reads and validates plants in threads. Each method throws an InputError with all that is wrong with the plant. */
@Injectable()
export class IntakeService {
  constructor(
    private readonly threads: Threads,
    private readonly ruleSets: RuleSetsService,
    private readonly search: SearchRepository,
    private readonly versions: VersionsService,
    private readonly settings: Settings,
  ) {}

  async parseOptionsOf(team: string): Promise<ParseOptions> {
    return { limits: this.settings.limits, ruleSets: await this.ruleSets.byName(team) };
  }

  async read(file: InputFile, owner: TaskOwner): Promise<CheckedPlant> {
    const input = { file, options: await this.parseOptionsOf(owner.team) };
    return this.threads.run(INTAKE('readPlant'), input, { lane: laneForInput(file.bytes.length), owner });
  }

  /** A PlantDescription: each service's duty and warnings. Nothing is stored. */
  async describe(file: InputFile, owner: TaskOwner): Promise<JsonText> {
    const input = { file, options: await this.parseOptionsOf(owner.team) };
    const host = { vendors: async () => this.search.vendors(await this.versions.current()) };
    return this.threads.run(INTAKE('describe'), input, {
      lane: laneForInput(file.bytes.length),
      owner,
      host,
    });
  }

  /** A stored plant under its team's rule sets of today, with any remedy applied. A deleted set holds as it was. */
  async change(
    stored: AcceptedPlant & { team: string },
    { tag, change }: RerunRequest,
    owner: TaskOwner,
  ): Promise<CheckedPlant> {
    const { id, spec, team } = stored;
    const plant = { id, spec, ruleSets: { ...stored.ruleSets, ...(await this.ruleSets.byName(team)) } };
    return this.threads.run(
      INTAKE('changePlant'),
      { plant, tag, change },
      { lane: laneForInput(spec.length), owner },
    );
  }
}
