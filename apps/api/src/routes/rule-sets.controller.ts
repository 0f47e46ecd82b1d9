import { Controller, Delete, Get, HttpCode, Put, Query, Res } from '@nestjs/common';
import { type Caller, etagOf, type Preconditions } from '@pumpselect/requests';
import { type RuleSet, RuleSetsService } from '@pumpselect/rule-sets';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { Conditions, CurrentCaller, Fields, Name } from '../http/parameters';
import { sendJson } from '../http/send';
import { TeamQuery } from './queries';

@Controller('v1/rule-sets')
@Needs('viewer')
export class RuleSetsController {
  constructor(private readonly rules: RuleSetsService) {}

  /**
   * List the team's rule sets.
   * @json RuleSetPage
   */
  @Get()
  list(
    @CurrentCaller() caller: Caller,
    @Query() { team }: TeamQuery,
    @Res() response: Response,
  ): Promise<void> {
    return sendJson(response, this.rules.list(caller, team));
  }

  /** Get a rule set. Its `ETag` is for the `If-Match` of a later change. */
  @Get(':name')
  async get(
    @Name() name: string,
    @CurrentCaller() caller: Caller,
    @Query() { team }: TeamQuery,
    @Res({ passthrough: true }) response: Response,
  ): Promise<RuleSet> {
    return withEtag(response, await this.rules.get(name, caller, team));
  }

  /**
   * Save a rule set. A plant refers to it as `ruleSet`; stored results keep the rules that they had.
   * @body RulesSpec
   */
  @Put(':name')
  @Needs('requester')
  async save(
    @Name() name: string,
    @Fields() rules: unknown,
    @CurrentCaller() caller: Caller,
    @Query() { team }: TeamQuery,
    @Conditions() preconditions: Preconditions,
    @Res({ passthrough: true }) response: Response,
  ): Promise<RuleSet> {
    return withEtag(response, await this.rules.save(name, rules, caller, team, preconditions));
  }

  /** Delete a rule set. */
  @Delete(':name')
  @Needs('requester')
  @HttpCode(204)
  delete(
    @Name() name: string,
    @CurrentCaller() caller: Caller,
    @Query() { team }: TeamQuery,
    @Conditions() preconditions: Preconditions,
  ): Promise<void> {
    return this.rules.delete(name, caller, team, preconditions);
  }
}

function withEtag(response: Response, set: RuleSet): RuleSet {
  response.set('ETag', etagOf(set.rules));
  return set;
}
