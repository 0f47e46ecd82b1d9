import { Controller, Delete, Get, HttpCode, Put, Query } from '@nestjs/common';
import { type Principal, teamMeant } from '@pumpselect/access';
import { type RuleSet, SavedRules } from '@pumpselect/evaluations';
import type { Page } from '@pumpselect/platform';
import { Needs } from '../http/access.guard';
import { Caller, Fields, Name } from '../http/parameters';
import { TeamQuery } from './queries';

@Controller('v1/rule-sets')
@Needs('viewer')
export class RuleSetsController {
  constructor(private readonly rules: SavedRules) {}

  /** List the team's rule sets. */
  @Get()
  async list(@Caller() caller: Principal, @Query() { team }: TeamQuery): Promise<Page<RuleSet>> {
    return { items: await this.rules.list(teamMeant(caller, team)), nextCursor: null };
  }

  /** Get a rule set. */
  @Get(':name')
  get(@Name() name: string, @Caller() caller: Principal, @Query() { team }: TeamQuery): Promise<RuleSet> {
    return this.rules.get(teamMeant(caller, team), name);
  }

  /**
   * Save a rule set. A plant refers to it as `ruleSet`; stored results keep the rules that they had.
   * @body RulesSpec
   */
  @Put(':name')
  @Needs('requester')
  save(
    @Name() name: string,
    @Fields() rules: unknown,
    @Caller() caller: Principal,
    @Query() { team }: TeamQuery,
  ): Promise<RuleSet> {
    return this.rules.save(teamMeant(caller, team), name, rules);
  }

  /** Delete a rule set. */
  @Delete(':name')
  @Needs('requester')
  @HttpCode(204)
  delete(@Name() name: string, @Caller() caller: Principal, @Query() { team }: TeamQuery): Promise<void> {
    return this.rules.delete(teamMeant(caller, team), name);
  }
}
