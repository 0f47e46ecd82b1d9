import { NativeSelect, Stack, Title } from '@mantine/core';
import { counted } from '@pumpselect/wording';
import { type ReactNode, useState } from 'react';
import { valueAt } from '../form/document';
import { choice, type Field } from '../form/field';
import { Fields, Fold } from '../form/fields';
import { FormContext, problemsUnder, useForm } from '../form/form-context';
import { FILE_FIELDS } from './option-fields';
import type { Options, Report } from './preview';

/** Given for all the files, these would also replace what the other files' names say. */
const OVER_A_NAME = ['model', 'speed', 'stages', 'impeller'];

interface Asked {
  field: Field;
  /** The files that the answer is for, where it is not for all. */
  only?: string[];
}

function filesOf({ questions, tables, pages = [] }: Report): string[] {
  const read = tables.filter(({ layout }) => layout !== 'skipped');
  return [...new Set([...read, ...pages, ...questions].map(({ file }) => file))];
}

/** Each option that a file asks for, or that was answered for all of them, once. */
export function askedIn(report: Report, previewed: Options): Asked[] {
  const files = filesOf(report);
  const guesses =
    report.pumps.length > 1 ? 0 : report.findings.filter(({ code }) => code === 'model-assumed').length;
  return FILE_FIELDS.flatMap((field): Asked | [] => {
    const questions = report.questions.filter(({ option }) => option === field.key);
    const [first] = questions;
    if (!first && field.key === 'model' && guesses === 1)
      return {
        field: { ...field, hint: 'Guessed from a title or a name', fallback: report.pumps[0]?.model },
      };
    if (!first) return valueAt(previewed, [field.key]) === undefined ? [] : { field };
    const asking = questions.map(({ file }) => file);
    const isForSome = asking.length < files.length;
    const problem = first.message.split(/; give /, 1)[0]!;
    const hints = [
      !problem.includes('not stated') && `${problem[0]!.toUpperCase()}${problem.slice(1)}`,
      isForSome && `For ${asking.length > 2 ? counted(asking.length, 'file') : asking.join(' and ')}`,
    ];
    const hint = hints.filter(Boolean).join('. ') || field.hint;
    const shown =
      field.is === 'text' && first.choices
        ? choice(
            field.key,
            field.label,
            first.choices.map((one) => [one, one]),
            { fallback: 'Not given' },
          )
        : field;
    return {
      field: { ...shown, hint, required: true },
      only: isForSome && OVER_A_NAME.includes(field.key) ? asking : undefined,
    };
  });
}

/** One field for each question, however many files ask it. */
export function SharedAnswers({ asked }: { asked: Asked[] }): ReactNode {
  const { document, set, problems } = useForm();
  const pathsOf = (key: string): string[][] =>
    asked.find(({ field }) => field.key === key)?.only?.map((file) => ['files', file, key]) ?? [[key]];
  const keys = asked.map(({ field }) => field.key);
  if (asked.length === 0) return null;
  return (
    <FormContext
      value={{
        document: Object.fromEntries(keys.map((key) => [key, valueAt(document, pathsOf(key)[0]!)])),
        set: ([key], value) => pathsOf(String(key)).forEach((path) => set(path, value)),
        problems: keys.flatMap((key) =>
          pathsOf(key).flatMap((path) =>
            problemsUnder(problems, path).map(({ message }) => ({ path: key, message })),
          ),
        ),
      }}
    >
      <Fields base={[]} fields={asked.map(({ field }) => field)} />
    </FormContext>
  );
}

/** Answers that hold for one file only, over those for all. */
export function AnswersByFile({
  report,
  previewed,
  asked,
}: {
  report: Report;
  previewed: Options;
  asked: Asked[];
}): ReactNode {
  const [chosen, setChosen] = useState<string[]>([]);
  const answered = Object.keys(previewed.files ?? {}).filter((file) =>
    FILE_FIELDS.some(({ key }) => valueAt(previewed, ['files', file, key]) !== undefined),
  );
  const others = filesOf(report).filter((file) => !answered.includes(file) && !chosen.includes(file));
  const usual = FILE_FIELDS.filter(({ key }) => asked.some(({ field }) => field.key === key));
  const rare = FILE_FIELDS.filter((field) => !usual.includes(field));
  return (
    <>
      {answered.map((file) => (
        <Fold key={file} title={`Only for ${file}`} base={['files', file]} fields={FILE_FIELDS} />
      ))}
      {chosen.map((file) => (
        <Stack key={file} gap="xs">
          <Title order={3} size="h5">
            Only for {file}
          </Title>
          <Fields
            base={['files', file]}
            fields={usual.map((field) => ({ ...field, fallback: 'As for all' }))}
          />
          <Fold title={`Further options for ${file}`} base={['files', file]} fields={rare} />
        </Stack>
      ))}
      {report.counts.files > 1 && others.length > 0 && (
        <NativeSelect
          size="xs"
          maw={280}
          aria-label="Answer otherwise for one file"
          value=""
          data={[{ value: '', label: 'Answer otherwise for one file…' }, ...others]}
          onChange={({ target }) => setChosen([...chosen, target.value])}
        />
      )}
    </>
  );
}
