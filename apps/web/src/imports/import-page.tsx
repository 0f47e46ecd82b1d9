import { Alert, Anchor, Button, Group, Text } from '@mantine/core';
import { counted, inWords } from '@pumpselect/wording';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { addressOf, api, bodyOf } from '../api/client';
import { isPending, useChange } from '../api/queries';
import { Downloads } from '../parts/actions';
import { Page } from '../parts/page';
import { Failure, Loaded, Notice, Problems } from '../parts/states';
import { storedDraft } from '../sheets/draft';
import { PagesCard } from '../sheets/pages-card';
import { Answers, needsAnswers } from './answers';
import { FewerPages } from './fewer-pages';
import { useImport } from './import-query';
import { type CatalogImport, commit, previewAgain, type Report } from './preview';
import { Reading } from './reading';
import { ReportView } from './report-view';
import { Upload } from './upload';

const namesOf = (files: readonly { name: string }[]): string => files.map(({ name }) => name).join(', ');

function pumpsOf({ counts }: Report): string {
  const kinds = (['new', 'changed', 'unchanged', 'faulty'] as const).filter((kind) => counts[kind] > 0);
  const inDoubt = counts.inDoubt
    ? ` In doubt, and on no shortlist until confirmed or mended: ${counts.inDoubt}.`
    : '';
  return `${counted(counts.pumps, 'pump')}: ${kinds.map((kind) => `${counts[kind]} ${kind}`).join(', ')}.${counts.warnings > 0 ? ` ${counted(counts.warnings, 'warning')}.` : ''}${inDoubt}`;
}

function ReadAgain({ found, children }: { found: CatalogImport; children: string }): ReactNode {
  const navigate = useNavigate();
  const reading = useChange(
    () => previewAgain(found, found.options),
    ({ id }) => navigate(`/catalog/imports/${id}`),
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

/** `isEdited`: the options on show are no longer those that were previewed. */
function Verdict({
  found,
  report,
  isEdited,
}: {
  found: CatalogImport;
  report: Report;
  isEdited: boolean;
}): ReactNode {
  const navigate = useNavigate();
  const { dryRun, version, undoneIn } = found;
  const committing = useChange(commit, (done) => navigate(`/catalog/imports/${done.id}`, { replace: true }));
  if (undoneIn !== undefined) {
    return (
      <Notice color="gray" title={`Undone in version ${undoneIn}`}>
        It was imported as version {version}. The report below tells of that time, not of today&apos;s
        catalog. <ReadAgain found={found}>Preview it again</ReadAgain>
      </Notice>
    );
  }
  if (!report.accepted && dryRun && needsAnswers(report)) {
    return (
      <Notice title="It cannot be read yet">Answer below, and read it again. Nothing has been stored.</Notice>
    );
  }
  if (!report.accepted && report.pages && report.tables.length === 0) {
    return (
      <Notice title="It cannot be imported as it was read">
        Nothing has been stored. {report.pages.length > 1 ? 'Open a page' : 'Open the page'} below, to trace
        or mend its curves.
      </Notice>
    );
  }
  if (!report.accepted) {
    return (
      <Alert color="red" p="sm" title="Refused">
        {counted(report.counts.errors, 'error')}. Nothing has been stored. Mend the file, and drop it again
        below.
      </Alert>
    );
  }
  if (!dryRun) {
    return (
      <Notice
        color={report.counts.inDoubt ? 'yellow' : 'green'}
        title={version === null ? 'Nothing had changed' : `Imported as version ${version}`}
      >
        {pumpsOf(report)}{' '}
        <Anchor component={Link} underline="always" to="/catalog/versions">
          See the versions
        </Anchor>
      </Notice>
    );
  }
  const changes = report.counts.new + report.counts.changed;
  return (
    <Notice
      color={report.counts.inDoubt ? 'yellow' : 'blue'}
      title={changes > 0 ? 'Ready to import' : 'The catalog has all this already'}
    >
      <Group justify="space-between" gap="xs">
        <Text size="sm">
          {pumpsOf(report)}{' '}
          {isEdited ? 'The options have changed: read it again first.' : 'Nothing has been stored yet.'}
        </Text>
        {changes > 0 && (
          <Button disabled={isEdited} loading={committing.isPending} onClick={() => committing.mutate(found)}>
            Import {counted(changes, 'pump')}
          </Button>
        )}
      </Group>
      <Failure error={committing.error} />
    </Notice>
  );
}

function ImportView({ found }: { found: CatalogImport }): ReactNode {
  const [edited, setOptions] = useState<CatalogImport['options']>();
  const { report, error, dryRun, affected } = found;
  if (isPending(found)) return <Reading found={found} />;
  const draft = storedDraft(found.id);
  const changedPages = Object.keys(draft).length;
  const isAsking = report && needsAnswers(report);
  const answers = report && dryRun && (
    <Answers previewed={found} report={report} options={edited ?? found.options} onChange={setOptions} />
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
          <ReadAgain found={{ ...found, options: edited ?? found.options }}>
            Read it with the changes
          </ReadAgain>
        </Notice>
      ) : report ? (
        <Verdict found={found} report={report} isEdited={edited !== undefined} />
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
      {report && <ReportView report={report} affected={affected} />}
      {!isAsking && answers}
      <Upload earlier={found} />
    </>
  );
}

export function ImportPage(): ReactNode {
  const { id } = useParams();
  const found = useImport(id);
  const templates =
    useQuery({ queryKey: ['templates'], queryFn: () => bodyOf(api.GET('/v1/templates')) }).data?.items ?? [];
  const layouts = templates
    .filter(({ name }) => name !== 'pump-list')
    .map(({ name }): [string, string] => [
      `${inWords(name)} (XLSX)`,
      addressOf('/v1/templates/{name}', { name }, { format: 'xlsx' }),
    ]);
  return (
    <Page
      title="Import curves"
      about={found.data && namesOf(found.data.files)}
      back={{ to: '/catalog', label: 'Catalog' }}
      actions={<Downloads quiet label="Templates for a vendor" of={layouts} />}
    >
      {id ? <Loaded query={found}>{(data) => <ImportView key={id} found={data} />}</Loaded> : <Upload />}
    </Page>
  );
}
