import { applyDecorators } from '@nestjs/common';
import { Transform } from 'class-transformer';
import { IsBoolean, IsOptional, Matches } from 'class-validator';

/** A name that people type: of a key, a team, a rule set. */
export const NAME = /^[^\p{Cc}\p{Cs}\s](?:[^\p{Cc}\p{Cs}]{0,98}[^\p{Cc}\p{Cs}\s])?$/u;
export const NAME_RULE = 'must be 1 to 100 characters of text on one line, with no space at either end';

export function IsName(): PropertyDecorator {
  return Matches(NAME, { message: NAME_RULE });
}

/** Free text in a query string, such as a search. */
export function IsSearchText(): PropertyDecorator {
  return applyDecorators(
    IsOptional(),
    Matches(/^[^\p{Cc}]{0,200}$/u, { message: 'must be at most 200 characters of text on one line' }),
  );
}

/** `true` or `false` in a query string. */
export function IsSwitch(): PropertyDecorator {
  const values: Record<string, boolean> = { true: true, false: false };
  return applyDecorators(
    IsOptional(),
    Transform(({ value }: { value: unknown }) =>
      typeof value === 'string' ? (values[value] ?? value) : value,
    ),
    IsBoolean({ message: 'must be true or false' }),
  );
}
