import { Button, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { problemsOf } from '../api/client';
import { useChange } from '../api/queries';
import { type Path, valueAt, withValue } from '../form/document';
import type { Field } from '../form/field';
import { Fields, Fold } from '../form/fields';
import { FormContext } from '../form/form-context';
import { Card } from '../parts/page';
import { Failure } from '../parts/states';
import { MappingEditor } from './mapping-editor';
import { FILE_FIELDS, MERGING_FIELDS } from './option-fields';
import { type CatalogImport, type Options, previewAgain, type Report } from './preview';

interface AnswersProps {
  previewed: CatalogImport;
  report: Report;
  options: Options;
  onChange: (options: Options) => void;
}

const MOST_MAPPED = 3;

const isUnread = ({ layout }: Report['tables'][number], { counts }: Report): boolean =>
  layout === 'unknown' || (layout === 'skipped' && counts.pumps === 0);

export const needsAnswers = (report: Report): boolean =>
  report.questions.length > 0 || report.tables.some((table) => isUnread(table, report));

/** What the files leave unsaid. With several files, each is answered for itself. */
export function Answers({ previewed, report, options, onChange }: AnswersProps): ReactNode {
  const { counts, questions, tables } = report;
  const navigate = useNavigate();
  const checking = useChange(
    () => previewAgain(previewed, options),
    ({ id }) => navigate(`/catalog/imports/${id}`, { replace: true }),
  );
  const isOneFile = counts.files <= 1;
  const baseOf = (file: string): Path => (isOneFile ? [] : ['files', file]);
  const fieldsOf = (file: string): Field[] =>
    FILE_FIELDS.flatMap((field) => {
      const isAsked = questions.some((question) => question.file === file && question.option === field.key);
      const wasAnswered = valueAt(previewed.options, [...baseOf(file), field.key]) !== undefined;
      return isAsked || wasAnswered ? { ...field, required: isAsked } : [];
    });
  const files = [...new Set([...questions, ...tables].map(({ file }) => file))];
  const shown = isOneFile ? files.flatMap(fieldsOf).map(({ key }) => key) : [];
  const unknown = files.flatMap(
    (file) =>
      tables.find(
        (table) => table.file === file && (table.layout === 'mapping' || isUnread(table, report)),
      ) ?? [],
  );
  // A layout that is still unknown comes before those that have been described.
  const mapped = unknown
    .toSorted((a, b) => Number(a.layout === 'mapping') - Number(b.layout === 'mapping'))
    .slice(0, MOST_MAPPED);
  const isAsking = needsAnswers(report);
  return (
    <Card
      title={isAsking ? 'Say what the file does not' : 'How to read it'}
      about="Where a file says something itself, the file holds."
    >
      <FormContext
        value={{
          document: options,
          set: (path, value) => onChange(withValue(options, path, value) as Options),
          problems: problemsOf(checking.error),
        }}
      >
        <form
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            checking.mutate(undefined);
          }}
        >
          <Stack gap="sm">
            {files
              .filter((file) => fieldsOf(file).length > 0)
              .map((file) => (
                <div key={file}>
                  {!isOneFile && (
                    <Title order={3} size="h5">
                      {file}
                    </Title>
                  )}
                  <Fields base={baseOf(file)} fields={fieldsOf(file)} />
                </div>
              ))}
            {mapped.map((table) => (
              <MappingEditor key={table.file} table={table} path={[...baseOf(table.file), 'mapping']} />
            ))}
            <Fold
              title={isOneFile ? 'Further options' : 'Options for all the files'}
              base={[]}
              fields={[...MERGING_FIELDS, ...FILE_FIELDS.filter(({ key }) => !shown.includes(key))]}
            />
            <Failure error={checking.error} />
            <Button
              type="submit"
              mr="auto"
              variant={isAsking || options !== previewed.options ? 'filled' : 'default'}
              loading={checking.isPending}
            >
              Read it again
            </Button>
          </Stack>
        </form>
      </FormContext>
    </Card>
  );
}
