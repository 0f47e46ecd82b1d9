import { Alert, Anchor, Button, Group, Text } from '@mantine/core';
import { counted, inWords } from '@pumpselect/wording';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { addressOf, api, bodyOf } from '../api/client';
import { isPending, useChange, whilePending } from '../api/queries';
import { Downloads, DropZone } from '../parts/actions';
import { Page } from '../parts/page';
import { Failure, Loaded, Notice, Problems, Waiting } from '../parts/states';
import { Answers, needsAnswers } from './answers';
import { type CatalogImport, preview, type Report } from './preview';
import { ReportView } from './report-view';

const namesOf = (files: readonly { name: string }[]): string => files.map(({ name }) => name).join(', ');

/** The answers given for a file are kept for its mended self, and for no other. */
function Upload({ earlier }: { earlier?: CatalogImport }): ReactNode {
  const navigate = useNavigate();
  const reading = useChange(
    (files: File[]) =>
      preview(files, earlier && namesOf(earlier.files) === namesOf(files) ? earlier.options : {}),
    ({ id }) => navigate(`/catalog/imports/${id}`),
  );
  return (
    <div className="card">
      <DropZone multiple label="Choose files" busy={reading.isPending} onFiles={reading.mutate}>
        {earlier
          ? 'Drop a corrected file, or another one.'
          : "Drop a vendor's curves: CSV, XLSX or JSON files, or a zip of them. You see how they are read before anything is stored."}
      </DropZone>
      <Failure error={reading.error} />
    </div>
  );
}

function pumpsOf({ counts }: Report): string {
  const kinds = (['new', 'changed', 'unchanged', 'faulty'] as const).filter((kind) => counts[kind] > 0);
  const inDoubt = counts.inDoubt
    ? ` In doubt, and on no shortlist until confirmed or mended: ${counts.inDoubt}.`
    : '';
  return `${counted(counts.pumps, 'pump')}: ${kinds.map((kind) => `${counts[kind]} ${kind}`).join(', ')}.${counts.warnings > 0 ? ` ${counted(counts.warnings, 'warning')}.` : ''}${inDoubt}`;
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
  const { id, dryRun, version } = found;
  const commit = useChange(
    () => bodyOf(api.POST('/v1/catalog/imports/{id}/commit', { params: { path: { id } } })),
    (done) => navigate(`/catalog/imports/${done.id}`, { replace: true }),
  );
  if (!report.accepted && dryRun && needsAnswers(report)) {
    return (
      <Notice title="It cannot be read yet">Answer below, and read it again. Nothing has been stored.</Notice>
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
          <Button disabled={isEdited} loading={commit.isPending} onClick={() => commit.mutate(undefined)}>
            Import {counted(changes, 'pump')}
          </Button>
        )}
      </Group>
      <Failure error={commit.error} />
    </Notice>
  );
}

function ImportView({ found }: { found: CatalogImport }): ReactNode {
  const [edited, setOptions] = useState<CatalogImport['options']>();
  const { report, error, dryRun, affected } = found;
  if (isPending(found)) return <Waiting>Reading the files…</Waiting>;
  const isAsking = report && needsAnswers(report);
  const answers = report && dryRun && (
    <Answers previewed={found} report={report} options={edited ?? found.options} onChange={setOptions} />
  );
  return (
    <>
      {report ? (
        <Verdict found={found} report={report} isEdited={edited !== undefined} />
      ) : (
        error && (
          <Alert color="red" title="Refused">
            <Problems {...error} />
          </Alert>
        )
      )}
      {isAsking && answers}
      {report && <ReportView report={report} affected={affected} />}
      {!isAsking && answers}
      <Upload earlier={found} />
    </>
  );
}

export function ImportPage(): ReactNode {
  const { id } = useParams();
  const found = useQuery({
    queryKey: ['import', id],
    queryFn: () => bodyOf(api.GET('/v1/catalog/imports/{id}', { params: { path: { id: id! } } })),
    enabled: id !== undefined,
    refetchInterval: whilePending,
  });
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
