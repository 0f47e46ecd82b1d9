import type { ComponentType, ReactNode } from 'react';
import { useParams } from 'react-router';
import { useImport } from '../imports/import-query';
import type { Import } from '../imports/preview';
import { Loaded } from '../parts/states';
import { type Enquiry, useEnquiry } from './enquiry';
import { uploadsOf } from './uploads';

export interface UploadProps {
  enquiry: Enquiry;
  found: Import;
}

/** Shows a view of the upload that the address names. */
export function LoadedUpload({ view: View }: { view: ComponentType<UploadProps> }): ReactNode {
  const { enquiryId = '', id } = useParams();
  const upload = useImport(uploadsOf(enquiryId), id);
  return (
    <Loaded query={useEnquiry(enquiryId)}>
      {(enquiry) => (
        <Loaded query={upload}>{(found) => <View key={found.id} enquiry={enquiry} found={found} />}</Loaded>
      )}
    </Loaded>
  );
}
