import { Button, CloseButton, Fieldset, NativeSelect, Stack } from '@mantine/core';
import { inWords } from '@pumpselect/wording';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { Tag } from '../parts/badges';
import { listOf, type Path, valueAt, withSetAside } from './document';
import { type Alternatives, type Field, pathOf } from './field';
import { problemsUnder, useBinding, useForm } from './form-context';
import {
  ChoiceField,
  ChoicesField,
  FlagField,
  type InputProps,
  NamesField,
  NumberField,
  TextField,
} from './inputs';
import { QuantityField } from './quantity-field';
import { TableField } from './table-field';

/** The fields of one way, after a choice of ways. Choosing another way sets them aside. */
function WithAlternatives({ base, fields, label, ways }: FieldsProps & Alternatives): ReactNode {
  const { document, set } = useForm();
  const isGiven = (key: string): boolean => valueAt(document, [...base, key]) !== undefined;
  const names = Object.keys(ways);
  const givenWay = names.find((name) => ways[name]!.some(isGiven));
  const [chosen, choose] = useState(givenWay ?? names[0]!);
  if (givenWay && givenWay !== chosen) choose(givenWay);
  const keysBeside = (way: string): string[] => names.flatMap((name) => (name === way ? [] : ways[name]!));
  const change = (way: string): void => {
    set(base, withSetAside(valueAt(document, base), keysBeside(way), ways[way]!));
    choose(way);
  };
  // A file may give two ways at once. Both then show, so that one can be emptied.
  const shown = fields.filter(({ key }) => isGiven(key) || !keysBeside(chosen).includes(key));
  return (
    <Fields base={base} fields={shown}>
      <NativeSelect
        label={label}
        data={names}
        value={chosen}
        onChange={({ target }) => change(target.value)}
      />
    </Fields>
  );
}

function ListField({ field: { label, noun, fields, alternatives }, path }: InputProps<'list'>): ReactNode {
  const { set } = useForm();
  const items = listOf(useBinding(path).value);
  return (
    <Stack className="whole" gap="xs" role="group" aria-label={label}>
      {/* When items move up or down, none may inherit another's inputs. */}
      {items.map((_, i) => (
        <Fieldset
          key={`${i} of ${items.length}`}
          legend={`${inWords(noun)} ${i + 1}`}
          p="sm"
          pos="relative"
          miw={0}
        >
          {alternatives ? (
            <WithAlternatives base={[...path, i]} fields={fields} {...alternatives} />
          ) : (
            <Fields base={[...path, i]} fields={fields} />
          )}
          <CloseButton
            pos="absolute"
            top={-8}
            right={4}
            aria-label={`Remove ${noun} ${i + 1}`}
            onClick={() => set([...path, i], undefined)}
          />
        </Fieldset>
      ))}
      <Button variant="light" size="xs" mr="auto" onClick={() => set([...path, items.length], {})}>
        Add a {noun}
      </Button>
    </Stack>
  );
}

function Control({ field, path }: { field: Field; path: Path }): ReactNode {
  switch (field.is) {
    case 'text':
      return <TextField field={field} path={path} />;
    case 'number':
      return <NumberField field={field} path={path} />;
    case 'quantity':
      return <QuantityField field={field} path={path} />;
    case 'choice':
      return <ChoiceField field={field} path={path} />;
    case 'flag':
      return <FlagField field={field} path={path} />;
    case 'choices':
      return <ChoicesField field={field} path={path} />;
    case 'names':
      return <NamesField field={field} path={path} />;
    case 'table':
      return <TableField field={field} path={path} />;
    case 'list':
      return <ListField field={field} path={path} />;
  }
}

interface FieldsProps {
  base: Path;
  fields: readonly Field[];
}

/** `children` come first in the grid. */
export function Fields({ base, fields, children }: FieldsProps & { children?: ReactNode }): ReactNode {
  const folds = new Set(fields.flatMap(({ fold }) => fold ?? []));
  const inFold = (title?: string): Field[] =>
    fields.filter(({ fold }) => fold === title).map((field) => ({ ...field, fold: undefined }));
  return (
    <div className="fields">
      {children}
      {inFold().map((field) => (
        <Control key={field.key} field={field} path={pathOf(base, field)} />
      ))}
      {folds.size > 0 && (
        <div className="whole">
          {[...folds].map((title) => (
            <Fold key={title} title={title} base={base} fields={inFold(title)} isInner />
          ))}
        </div>
      )}
    </div>
  );
}

interface FoldProps extends FieldsProps {
  title: string;
  /** It continues the fields above it, so it starts open if any of its own is set. */
  isInner?: boolean;
}

/** Rare fields, folded away. The fold says how many are set, and opens by itself on a problem. */
export function Fold({ title, base, fields, isInner = false }: FoldProps): ReactNode {
  const { document, problems } = useForm();
  const paths = fields.map((field) => pathOf(base, field));
  const given = paths.filter((path) => valueAt(document, path) !== undefined).length;
  const [isOpen, setOpen] = useState(isInner && given > 0);
  const open = isOpen || paths.some((path) => problemsUnder(problems, path).length > 0);
  const onToggle = ({ target, currentTarget }: SyntheticEvent<HTMLDetailsElement>): void => {
    if (target === currentTarget) setOpen(currentTarget.open);
  };
  return (
    <details className={isInner ? 'fold inner' : 'fold'} open={open} onToggle={onToggle}>
      <summary>
        {title} {given > 0 && <Tag color="blue">{given} set</Tag>}
      </summary>
      {open && <Fields base={base} fields={fields} />}
    </details>
  );
}
