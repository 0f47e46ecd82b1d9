import { Anchor, Button, Group, Text } from '@mantine/core';
import { counted, inWords } from '@pumpselect/wording';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { addressOf, api, bodyOf } from '../api/client';
import { useChange } from '../api/queries';
import { Downloads } from '../parts/actions';
import { Page } from '../parts/page';
import { Failure, Loaded, Notice } from '../parts/states';
import { useImport } from './import-query';
import { ImportView, NotAccepted, ReadAgain } from './import-view';
import { CATALOG, pageOf } from './place';
import { commit, type Import, type Report } from './preview';
import { Upload } from './upload';
import { useAnswers } from './use-answers';

const namesOf = (files: readonly { name: string }[]): string => files.map(({ name }) => name).join(', ');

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
  found: Import;
  report: Report;
  isEdited: boolean;
}): ReactNode {
  const navigate = useNavigate();
  const { dryRun, version, undoneIn } = found;
  const committing = useChange(commit, (done) => navigate(pageOf(done), { replace: true }));
  if (undoneIn !== undefined) {
    return (
      <Notice color="gray" title={`Undone in version ${undoneIn}`}>
        It was imported as version {version}. The report below tells of that time, not of today&apos;s
        catalog. <ReadAgain found={found}>Preview it again</ReadAgain>
      </Notice>
    );
  }
  if (!report.accepted) return <NotAccepted found={found} report={report} />;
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

function CatalogImport({ found }: { found: Import }): ReactNode {
  const [edited, setOptions] = useAnswers(found);
  return (
    <ImportView
      found={found}
      options={edited ?? found.options}
      onOptions={setOptions}
      verdict={(report) => <Verdict found={found} report={report} isEdited={edited !== undefined} />}
    >
      <Upload earlier={{ ...found, options: edited ?? found.options }} />
    </ImportView>
  );
}

export function ImportPage(): ReactNode {
  const { id } = useParams();
  const found = useImport(CATALOG, id);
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
      {id ? <Loaded query={found}>{(data) => <CatalogImport key={id} found={data} />}</Loaded> : <Upload />}
    </Page>
  );
}
