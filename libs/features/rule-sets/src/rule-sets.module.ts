import { Module } from '@nestjs/common';
import { RuleSetRow } from './rule-set.entity';
import { RuleSetsRepository } from './rule-sets.repository';
import { RuleSetsService } from './rule-sets.service';

export const RULE_SET_ENTITIES = [RuleSetRow];

@Module({ providers: [RuleSetsService, RuleSetsRepository], exports: [RuleSetsService] })
export class RuleSetsModule {}
