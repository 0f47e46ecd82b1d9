import { InputError, Validated } from '@pumpselect/input';
import { Matches } from 'class-validator';
import { textOf } from './fields';

export function Pages(): PropertyDecorator {
  return Validated(
    {
      fix: 'must list pages and ranges, counted from 1, such as 3-5,9',
      convert: (written) => textOf(written).replace(/\s+/g, '').replaceAll('–', '-'),
    },
    Matches(/^[1-9]\d*(?:-[1-9]\d*)?(?:,[1-9]\d*(?:-[1-9]\d*)?)*$/),
  );
}

/** In order, and each once. All the pages where none are listed. */
export function chosenPages(listed: string | undefined, pageCount: number, file: string): number[] {
  const ranges = (listed ?? `1-${pageCount}`).split(',').map((range) => range.split('-').map(Number));
  const last = Math.max(...ranges.flat());
  if (listed && last > pageCount)
    throw InputError.at(
      file,
      `it has no page ${last}, since its last is ${pageCount}; correct the option pages`,
    );
  return Array.from({ length: pageCount }, (_, at) => at + 1).filter((page) =>
    ranges.some((range) => page >= Math.min(...range) && page <= Math.max(...range)),
  );
}
