import { Anchor } from '@mantine/core';
import { counted } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { queries, useChange } from '../api/queries';
import { Fields } from '../form/fields';
import { Form } from '../form/form';
import { checkAnswered } from '../form/form-dialog';
import { ImportView, NotAccepted } from '../imports/import-view';
import { pageOf } from '../imports/place';
import { commit, type Import, type Options, previewAgain, type Report } from '../imports/preview';
import { DropZone } from '../parts/actions';
import { Card, Page } from '../parts/page';
import { Failure, Notice } from '../parts/states';
import { storedDraft } from '../sheets/draft';
import { bidAddress, stepAddress } from './enquiry';
import { LoadedUpload, type UploadProps } from './loaded-upload';
import { ReadTerms } from './read-terms';
import { tellsMore } from './stated';
import { asksForTag, type UploadTerms, useUploadTerms } from './upload-terms';
import { previewBid, whenEnded } from './uploads';

const isAdded = ({ dryRun, report }: Import): boolean => !dryRun && report?.accepted === true;

function Verdict({ enquiry, found, report }: UploadProps & { report: Report }): ReactNode {
  const { inDoubt, warnings } = report.counts;
  if (asksForTag(found))
    return (
      <Notice title="Which service is it for?">
        The file does not say. Choose it under Terms, and add the bid.
      </Notice>
    );
  if (!report.accepted) return <NotAccepted found={found} report={report} />;
  if (isAdded(found)) {
    return (
      <Notice color="green" title={`Added as ${counted(found.bidIds?.length ?? 0, 'bid')}`}>
        This is how the file was read.{' '}
        <Anchor component={Link} underline="always" to={stepAddress(enquiry.id, 'bids')}>
          See the bids
        </Anchor>
      </Notice>
    );
  }
  return (
    <Notice color={inDoubt ? 'yellow' : 'blue'} title="Read, but not yet added">
      {report.pages ? 'Check the curves against the pages, complete the terms' : 'Check the terms'}, and add
      the bid.
      {warnings > 0 && ` See the ${counted(warnings, 'warning')} below.`}
      {inDoubt ? ' Curves in doubt reject a bid until they are mended or confirmed.' : ''}
    </Notice>
  );
}

function Terms({
  enquiry,
  found,
  terms: { fields, edited, edit },
}: UploadProps & { terms: UploadTerms }): ReactNode {
  const navigate = useNavigate();
  const { revises } = found;
  async function add(options: Options): Promise<Import> {
    checkAnswered(options, fields);
    const isAsRead =
      found.dryRun && found.report?.accepted && !edited && Object.keys(storedDraft(found.id)).length === 0;
    const read = isAsRead ? found : await whenEnded(await previewAgain(found, options));
    // No bid is held to a figure that the person has not been shown.
    return read.report?.accepted && !tellsMore(found, read) ? whenEnded(await commit(read)) : read;
  }
  const adding = useChange(add, async (done) => {
    await queries.invalidateQueries({ queryKey: ['enquiry'] });
    const added = revises ? bidAddress(enquiry.id, revises) : stepAddress(enquiry.id, 'bids');
    await navigate(isAdded(done) ? added : pageOf(done), { replace: true });
  });
  return (
    <Card
      title="Terms"
      about="Type what the quotation states and the file does not. What you type holds over the file."
    >
      <ReadTerms found={found} />
      <Form
        document={edited ?? found.options}
        onChange={edit}
        fields={fields}
        change={adding}
        submit={revises ? 'Add the revision' : 'Add the bid'}
      >
        <Fields base={[]} fields={fields} />
      </Form>
    </Card>
  );
}

function Upload({ enquiry, found }: UploadProps): ReactNode {
  const navigate = useNavigate();
  const terms = useUploadTerms(enquiry, found);
  const options = terms.edited ?? found.options;
  const { revises } = found;
  const typed = Object.entries(options).filter(([name]) => terms.fields.some(({ key }) => key === name));
  const replacing = useChange(
    (file: File) => previewBid(enquiry.id, file, { ...Object.fromEntries(typed), revises }, found.id),
    (next) => navigate(pageOf(next)),
  );
  return (
    <Page
      title={revises ? 'A revised bid' : 'A bid'}
      about={found.files.map(({ name }) => name).join(', ')}
      back={{ to: stepAddress(enquiry.id, 'bids'), label: enquiry.name }}
    >
      <ImportView
        {...{ found, options }}
        onOptions={terms.edit}
        verdict={(report) => <Verdict {...{ enquiry, found, report }} />}
        more={
          isAdded(found)
            ? undefined
            : { fields: terms.fields, form: <Terms {...{ enquiry, found, terms }} /> }
        }
      >
        {!isAdded(found) && (
          <div className="card">
            <DropZone
              label="Choose a file"
              busy={replacing.isPending}
              onFiles={([file]) => replacing.mutate(file)}
            >
              Drop a corrected file in its place. The terms that you typed are kept.
            </DropZone>
            <Failure error={replacing.error} />
          </div>
        )}
      </ImportView>
    </Page>
  );
}

export function UploadPage(): ReactNode {
  return <LoadedUpload view={Upload} />;
}
