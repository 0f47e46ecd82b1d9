import { IsSearchText } from '@pumpselect/requests';

export class TeamsQuery {
  /** Only the teams that this name could be a slip for, such as `north` for `North`. */
  @IsSearchText()
  like?: string;
}

export interface Team {
  name: string;
  /** How many of its keys are in force. */
  keys: number;
}
