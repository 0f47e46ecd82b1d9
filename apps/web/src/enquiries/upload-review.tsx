import './enquiries.css';
import type { ReactNode } from 'react';
import { problemsOf } from '../api/client';
import { withValue } from '../form/document';
import { Fold } from '../form/fields';
import { FormContext } from '../form/form-context';
import { inLabels } from '../form/refusal';
import type { Options } from '../imports/preview';
import { Review } from '../sheets/review-page';
import { LoadedUpload, type UploadProps } from './loaded-upload';
import { useUploadTerms } from './upload-terms';

function BidReview({ enquiry, found }: UploadProps): ReactNode {
  const { fields, edited, edit } = useUploadTerms(enquiry, found);
  const document = edited ?? found.options;
  const panel = (error: Error | null): ReactNode => (
    <div className="sheet-panel sheet-terms">
      <FormContext
        value={{
          document,
          set: (path, value) => edit(withValue(document, path, value) as Options),
          problems: inLabels(problemsOf(error), fields),
        }}
      >
        <Fold title="Terms: price, lead time, guarantees" base={[]} fields={fields} />
      </FormContext>
    </div>
  );
  return <Review found={found} more={{ fields, panel }} />;
}

export function UploadReviewPage(): ReactNode {
  return <LoadedUpload view={BidReview} />;
}
