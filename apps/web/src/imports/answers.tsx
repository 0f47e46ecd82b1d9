import { Alert, Button, Stack } from '@mantine/core';
import type { Problem } from '@pumpselect/input';
import { type ReactNode, useRef } from 'react';
import { useNavigate } from 'react-router';
import { problemsOf } from '../api/client';
import { useChange } from '../api/queries';
import { type Path, withValue } from '../form/document';
import type { Field } from '../form/field';
import { Fold } from '../form/fields';
import { FormContext } from '../form/form-context';
import { Card } from '../parts/page';
import { Failure, Sentences } from '../parts/states';
import { MappingEditor } from './mapping-editor';
import { FILE_FIELDS, MERGING_FIELDS } from './option-fields';
import { pageOf } from './place';
import { type Import, type Options, previewAgain, type Report } from './preview';
import { AnswersByFile, askedIn, SharedAnswers } from './questions';
import { hasCells } from './table-mapping';

interface AnswersProps {
  previewed: Import;
  report: Report;
  options: Options;
  onChange: (options: Options) => void;
  /** Of options that are typed elsewhere on the page. */
  moreFields?: readonly Field[];
}

const isUnread = (table: Report['tables'][number], { accepted, counts }: Report): boolean =>
  hasCells(table) &&
  !accepted &&
  (table.layout === 'unknown' || (table.layout === 'skipped' && counts.pumps === 0));

/** Questions that are answered in `elsewhere` do not count. */
export const needsAnswers = (report: Report, elsewhere: readonly Field[] = []): boolean =>
  report.questions.some(({ option }) => !elsewhere.some(({ key }) => key === option)) ||
  report.tables.some((table) => table.proposal ?? isUnread(table, report));

/** By the field's label, and not by its path among the options. */
function inWordsOfTheForm({ path, message }: Problem, moreFields: readonly Field[]): string {
  if (/(?:^|\.)mapping(?:$|\.)/.test(path)) return `The columns: ${message}`;
  const field = [...FILE_FIELDS, ...MERGING_FIELDS, ...moreFields].find(
    ({ key }) => key === path.split('.').at(-1),
  );
  return `${field?.label ?? path}: ${message}`;
}

/** What the files leave unsaid. Each question is asked once, for all the files. */
export function Answers({ previewed, report, options, onChange, moreFields = [] }: AnswersProps): ReactNode {
  const navigate = useNavigate();
  const checking = useChange(
    () => previewAgain(previewed, options),
    (next) => navigate(pageOf(next), { replace: true }),
  );
  // One edit may set several paths before the next render.
  const edited = useRef({ from: options, to: options });
  const set = (path: Path, value: unknown): void => {
    const { from, to } = edited.current;
    edited.current = {
      from: options,
      to: withValue(from === options ? to : options, path, value) as Options,
    };
    onChange(edited.current.to);
  };
  const problems = problemsOf(checking.error);
  const isElsewhere = (key: string): boolean => moreFields.some((field) => field.key === key);
  const asked = askedIn(report, previewed.options).filter(({ field }) => !isElsewhere(field.key));
  const isShown = (key: string): boolean => isElsewhere(key) || asked.some(({ field }) => field.key === key);
  const isAsking = needsAnswers(report, moreFields);
  // A bid is merged with nothing.
  const merging = MERGING_FIELDS.filter(({ key }) => previewed.place.isCatalog || key !== 'replace');
  return (
    <Card
      title={isAsking ? 'Say what the file does not' : 'How to read it'}
      about="Where a file says something itself, the file holds."
    >
      <FormContext value={{ document: options, set, problems }}>
        <form
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            checking.mutate(undefined);
          }}
        >
          <Stack gap="sm">
            <SharedAnswers asked={asked} />
            <AnswersByFile report={report} previewed={previewed.options} asked={asked} />
            <MappingEditor report={report} previewed={previewed.options} />
            <Fold
              title={report.counts.files <= 1 ? 'Further options' : 'Further options for all the files'}
              base={[]}
              fields={[...merging, ...FILE_FIELDS.filter(({ key }) => !isShown(key))]}
            />
            {problems.length > 0 ? (
              <Alert color="red" p="sm" title="Correct the marked answers">
                <Sentences of={[...new Set(problems.map((one) => inWordsOfTheForm(one, moreFields)))]} />
              </Alert>
            ) : (
              <Failure error={checking.error} />
            )}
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
