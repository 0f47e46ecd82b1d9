import { Controller, Delete, Get, HttpCode, Put, Query } from '@nestjs/common';
import type { Caller, Page } from '@pumpselect/requests';
import { type RuleSet, RuleSetsService } from '@pumpselect/rule-sets';
import { Needs } from '../http/access.guard';
import { CurrentCaller, Fields, Name } from '../http/parameters';
import { TeamQuery } from './queries';

@Controller('v1/rule-sets')
@Needs('viewer')
export class RuleSetsController {
  constructor(private readonly rules: RuleSetsService) {}

  /** List the team's rule sets. */
  @Get()
  async list(@CurrentCaller() caller: Caller, @Query() { team }: TeamQuery): Promise<Page<RuleSet>> {
    return { items: await this.rules.list(caller, team), nextCursor: null };
  }

  /** Get a rule set. */
  @Get(':name')
  get(@Name() name: string, @CurrentCaller() caller: Caller, @Query() { team }: TeamQuery): Promise<RuleSet> {
    return this.rules.get(name, caller, team);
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
    @CurrentCaller() caller: Caller,
    @Query() { team }: TeamQuery,
  ): Promise<RuleSet> {
    return this.rules.save(name, rules, caller, team);
  }

  /** Delete a rule set. */
  @Delete(':name')
  @Needs('requester')
  @HttpCode(204)
  delete(@Name() name: string, @CurrentCaller() caller: Caller, @Query() { team }: TeamQuery): Promise<void> {
    return this.rules.delete(name, caller, team);
  }
}
