import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { In, MoreThan } from 'typeorm';
import { RuleSetRow } from './rule-set.entity';

@Injectable()
export class RuleSetsRepository {
  constructor(private readonly database: Database) {}

  /** By name, from the one that follows `after`. */
  page(team: string, after: string, count: number): Promise<RuleSetRow[]> {
    const where = { team, name: MoreThan(after) };
    return this.database.repository(RuleSetRow).find({ where, order: { name: 'ASC' }, take: count });
  }

  named(team: string, names: string[]): Promise<RuleSetRow[]> {
    return this.database
      .repository(RuleSetRow)
      .find({ where: { team, name: In(names) }, order: { name: 'ASC' } });
  }

  async names(team: string): Promise<string[]> {
    const rows = await this.database.repository(RuleSetRow).find({ select: { name: true }, where: { team } });
    return rows.map(({ name }) => name);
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
