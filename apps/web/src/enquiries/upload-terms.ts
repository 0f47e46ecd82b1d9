import { type Field, number } from '../form/field';
import type { Import, Options } from '../imports/preview';
import { useAnswers } from '../imports/use-answers';
import { useUnits } from '../shell/units';
import { COMMERCIAL_FIELDS, tagField, TECHNICAL_FIELDS } from './bid-fields';
import type { Enquiry } from './enquiry';
import { statedIn, withStated } from './stated';

export interface UploadTerms {
  fields: Field[];
  /** Undefined while nothing has been typed since the file was read. */
  edited: Options | undefined;
  edit: (options: Options) => void;
}

export const asksForTag = ({ report }: Import): boolean =>
  report?.questions.some(({ option }) => option === 'tag') ?? false;

/** The terms that are typed beside a file.   */
export function useUploadTerms({ tags }: Enquiry, found: Import): UploadTerms {
  const [edited, edit] = useAnswers(found);
  const impeller = number('impeller', 'Impeller offered', {
    unit: (edited ?? found.options).diameterUnit ?? 'mm',
    hint: 'Where the curves show several',
  });
  const fields = [
    ...(found.revises
      ? []
      : tagField(tags, {
          required: asksForTag(found),
          fallback: asksForTag(found) ? 'Choose a service' : 'As the file says',
        })),
    ...COMMERCIAL_FIELDS,
    impeller,
    ...TECHNICAL_FIELDS,
  ];
  return { fields: withStated(fields, statedIn(found, useUnits()), 'The file says'), edited, edit };
}
