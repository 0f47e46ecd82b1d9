import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { RuleSetRow } from './rule-set.entity';

@Injectable()
export class RuleSetsRepository {
  constructor(private readonly database: Database) {}

  list(team: string): Promise<RuleSetRow[]> {
    return this.database.repository(RuleSetRow).find({ where: { team }, order: { name: 'ASC' } });
  }

  find(team: string, name: string): Promise<RuleSetRow | null> {
    return this.database.repository(RuleSetRow).findOneBy({ team, name });
  }

  async save(row: RuleSetRow): Promise<void> {
    await this.database.repository(RuleSetRow).upsert(row, ['team', 'name']);
  }

  /** Whether there was one. */
  async delete(team: string, name: string): Promise<boolean> {
    return Boolean((await this.database.repository(RuleSetRow).delete({ team, name })).affected);
  }
}
