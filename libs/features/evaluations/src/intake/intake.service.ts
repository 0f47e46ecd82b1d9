import { Injectable } from '@nestjs/common';
import { SearchRepository, VersionsService } from '@pumpselect/catalog';
import type { InputFile } from '@pumpselect/input';
import type { AcceptedPlant, CheckedPlant, RuleSetSource } from '@pumpselect/records';
import type { JsonText } from '@pumpselect/requests';
import { RuleSetsService } from '@pumpselect/rule-sets';
import { Settings } from '@pumpselect/settings';
import { laneForDocument, laneForInput, taskFile, type TaskOwner, Threads } from '@pumpselect/threads';
import type { RerunRequest } from '../rerun.dto';
import type * as IntakeTasks from './intake.thread';

const INTAKE = taskFile<typeof IntakeTasks>(__dirname, 'intake.thread');

/** The stored plant of which another is an edit. */
export type EditedPlant = Pick<AcceptedPlant, 'ruleSets'> & { team: string };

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

  /** For a thread that reads a team's plants. */
  ruleSetSourceOf(team: string): RuleSetSource {
    return { ruleSets: (names) => this.ruleSets.byNameOrNearest(team, names) };
  }

  read(file: InputFile, owner: TaskOwner, edited?: EditedPlant): Promise<CheckedPlant> {
    const options = { lane: laneForDocument(file), owner, host: this.ruleSetSourceFor(owner, edited) };
    return this.threads.run(INTAKE('readPlant'), { file, limits: this.settings.limits }, options);
  }

  /** Each service's duty and warnings, as the JSON of a PlantDescription. Nothing is stored. */
  describe(file: InputFile, owner: TaskOwner, edited?: EditedPlant): Promise<JsonText> {
    const vendors = async (): Promise<string[]> => this.search.vendors(await this.versions.current());
    const host = { ...this.ruleSetSourceFor(owner, edited), vendors };
    const options = { lane: laneForDocument(file), owner, host };
    return this.threads.run(INTAKE('describe'), { file, limits: this.settings.limits }, options);
  }

  /** A stored plant under its team's rule sets of today, with any remedy applied. A deleted set holds as it was. */
  async change(
    stored: AcceptedPlant & { team: string },
    { tag, change }: RerunRequest,
    owner: TaskOwner,
  ): Promise<IntakeTasks.ChangedPlant> {
    const { id, spec, team } = stored;
    const today = await this.ruleSets.byName(team, Object.keys(stored.ruleSets));
    const plant = { id, spec, ruleSets: { ...stored.ruleSets, ...today } };
    return this.threads.run(
      INTAKE('changePlant'),
      { plant, tag, change },
      { lane: laneForInput(spec.length), owner },
    );
  }

  /** An edit is read as a rerun is: under its team's rule sets of today, and a deleted set holds as it was. */
  private ruleSetSourceFor(owner: TaskOwner, edited: EditedPlant | undefined): RuleSetSource {
    const today = this.ruleSetSourceOf(edited?.team ?? owner.team);
    return { ruleSets: async (names) => ({ ...edited?.ruleSets, ...(await today.ruleSets(names)) }) };
  }
}
