import { Injectable } from '@nestjs/common';
import type { Page } from '@pumpselect/requests';
import { distance } from 'fastest-levenshtein';
import { KeysRepository } from '../keys/keys.repository';
import { DEFAULT_TEAM } from '../principal';
import type { Team, TeamsQuery } from './team.dto';

/** One slip of spelling is allowed for each four letters, up to two. */
const LETTERS_PER_SLIP = 4;
const MOST_SLIPS = 2;

const lettersOf = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

function isAlike(one: string, other: string): boolean {
  const [a, b] = [lettersOf(one), lettersOf(other)];
  // Two letters that change places count as two slips in the distance, but are one to a typist.
  const isShuffled = [...a].sort().join() === [...b].sort().join();
  const allowed = Math.min(Math.floor(Math.max(a.length, b.length) / LETTERS_PER_SLIP), MOST_SLIPS);
  return distance(a, b) <= (isShuffled ? MOST_SLIPS : allowed);
}

/** A team exists as soon as a key names it, and outlives its keys. The default team always exists. */
@Injectable()
export class TeamsService {
  constructor(private readonly keys: KeysRepository) {}

  /** By name, in one page. */
  async list({ like }: TeamsQuery): Promise<Page<Team>> {
    const teams = await this.keys.teams();
    if (!teams.some(({ name }) => name === DEFAULT_TEAM)) teams.push({ name: DEFAULT_TEAM, keys: 0 });
    const items = teams.filter(({ name }) => like === undefined || isAlike(name, like));
    return { items: items.sort((a, b) => a.name.localeCompare(b.name, 'en')), nextCursor: null };
  }

  async exists(name: string): Promise<boolean> {
    return name === DEFAULT_TEAM || this.keys.hasTeam(name);
  }
}
