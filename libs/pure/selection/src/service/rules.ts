// The team's limits as the engine applies them. All of it is derived from their descriptors.
import type { PlainValue } from '@pumpselect/fields';
import type { Easing, TeamLimit } from './team-limit';
import { TEAM_LIMITS } from './team-limits';

type Limits = typeof TEAM_LIMITS.fields;
type AppliedKeys = { [Key in keyof Limits]: Limits[Key] extends { appliedAs: infer As } ? As : Key };
type Applied<L> =
  (L extends { is: 'quantity' } ? number : PlainValue<L>) | (L extends { default: null } ? null : never);
type KeyWith<Shape> = { [Key in keyof Limits]: Limits[Key] extends Shape ? Key : never }[keyof Limits];
type Later = KeyWith<{ sinceEngine: string }>;

/** What a team asks of a pump. Null sets no limit, or leaves the value to the preset. */
export type Rules = { [Key in Exclude<keyof Limits, Later> as AppliedKeys[Key]]: Applied<Limits[Key]> } & {
  [Key in Later as AppliedKeys[Key]]?: Applied<Limits[Key]>;
};

/** The rules that a remedy may ease. The NPSH margin is never among them. */
export type EasedRule = AppliedKeys[KeyWith<{ remedy: object }>];

/** A descriptor, with its key in a plant's `rules` and its key in the applied rules. */
export type KeyedLimit = TeamLimit & { key: keyof Limits; appliedKey: keyof Rules };

export const LIMITS = Object.entries<TeamLimit>(TEAM_LIMITS.fields).map(
  ([key, limit]) =>
    ({ ...limit, key, appliedKey: limit.is === 'quantity' ? limit.appliedAs : key }) as KeyedLimit,
);

export const DEFAULT_RULES = Object.fromEntries(
  LIMITS.map((limit) => [limit.appliedKey, limit.default]),
) as Readonly<Rules>;

export const EASED_LIMITS = Object.fromEntries(
  LIMITS.filter(({ remedy }) => remedy).map((limit) => [limit.appliedKey, limit]),
) as Record<EasedRule, KeyedLimit & { remedy: Easing }>;

export const EASED_RULES = Object.keys(EASED_LIMITS) as EasedRule[];
