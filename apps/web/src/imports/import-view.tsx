import { Alert, Button } from '@mantine/core';
import { counted } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { isPending, useChange } from '../api/queries';
import type { Field } from '../form/field';
import { Failure, Notice, Problems } from '../parts/states';
import { storedDraft, withoutAnswered } from '../sheets/draft';
import { PagesCard } from '../sheets/pages-card';
import { Answers, needsAnswers } from './answers';
import { FewerPages } from './fewer-pages';
import { pageOf } from './place';
import { type Import, type Options, previewAgain, type Report } from './preview';
import { Reading } from './reading';
import { ReportView } from './report-view';

export function ReadAgain({ found, children }: { found: Import; children: string }): ReactNode {
  const navigate = useNavigate();
  const reading = useChange(
    () => previewAgain(found, found.options),
    (next) => navigate(pageOf(next)),
  );
  return (
    <>
      <Button size="compact-sm" loading={reading.isPending} onClick={() => reading.mutate(undefined)}>
        {children}
      </Button>
      <Failure error={reading.error} />
    </>
  );
}

/** Why a report was not accepted, and the way on. */
export function NotAccepted({ found, report }: { found: Import; report: Report }): ReactNode {
  if (found.dryRun && needsAnswers(report)) {
    return (
      <Notice title="It cannot be read yet">Answer below, and read it again. Nothing has been stored.</Notice>
    );
  }
  if (report.pages && report.tables.length === 0) {
    return (
      <Notice title={`It cannot be ${found.place.isCatalog ? 'imported' : 'added'} as it was read`}>
        Nothing has been stored. {report.pages.length > 1 ? 'Open a page' : 'Open the page'} below, to trace
        or mend its curves.
      </Notice>
    );
  }
  return (
    <Alert color="red" p="sm" title="Refused">
      {counted(report.counts.errors, 'error')}. Nothing has been stored. Mend the file, and drop it again
      below.
    </Alert>
  );
}

interface ImportViewProps {
  found: Import;
  /** As they are on show, which may no longer be as they were previewed. */
  options: Options;
  onOptions: (options: Options) => void;
  verdict: (report: Report) => ReactNode;
  /** Further options, with their fields, which stand above the report. */
  more?: { fields: readonly Field[]; form: ReactNode };
  /** Where another file is dropped. */
  children: ReactNode;
}

/** What became of an upload, and all that a person can do about it. */
export function ImportView({
  found,
  options,
  onOptions,
  verdict,
  more,
  children,
}: ImportViewProps): ReactNode {
  const { error, dryRun } = found;
  if (isPending(found)) return <Reading found={found} />;
  const draft = storedDraft(found.id);
  const report = found.report && withoutAnswered(found.report, draft);
  const changedPages = Object.keys(draft).length;
  const isAsking = report && needsAnswers(report, more?.fields);
  const answers = report && dryRun && (
    <Answers previewed={found} onChange={onOptions} moreFields={more?.fields} {...{ report, options }} />
  );
  return (
    <>
      {found.status === 'cancelled' && (
        <Notice color="gray" title="Cancelled">
          Nothing has been stored. <ReadAgain found={found}>Start again</ReadAgain>
        </Notice>
      )}
      {changedPages > 0 ? (
        <Notice color="blue" title={`You have changed ${counted(changedPages, 'page')}`}>
          The report below is from before that.{' '}
          <ReadAgain found={{ ...found, options }}>Read it with the changes</ReadAgain>
        </Notice>
      ) : report ? (
        verdict(report)
      ) : (
        error && (
          <Alert color="red" title="Refused">
            <Problems {...error} />
          </Alert>
        )
      )}
      {error && !report && <FewerPages found={found} />}
      {isAsking && answers}
      <PagesCard found={found} draft={draft} />
      {more?.form}
      {report && <ReportView report={report} affected={found.affected} place={found.place} />}
      {!isAsking && answers}
      {children}
    </>
  );
}
