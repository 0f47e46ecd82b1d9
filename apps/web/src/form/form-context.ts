import type { Problem } from '@pumpselect/input';
import { sentenceIn } from '@pumpselect/units';
import { createContext, use, useState } from 'react';
import { useUnits } from '../shell/units';
import { nameOf, type Path, valueAt } from './document';

export interface Form {
  document: unknown;

  set: (path: Path, value: unknown) => void;
  problems: readonly Problem[];
}

export const FormContext = createContext<Form | null>(null);

/** False where the service will not read a bare number as metric, so no unit may be shown beside one. */
export const BareIsMetric = createContext(true);

export const useForm = (): Form => use(FormContext)!;

/** Those at a path, or anywhere under it. */
export function problemsUnder(problems: readonly Problem[], path: Path): Problem[] {
  const name = nameOf(path);
  return problems.filter(
    (problem) => problem.path.startsWith(name) && /^($|[.[])/.test(problem.path.slice(name.length)),
  );
}

export interface Binding {
  value: unknown;
  set: (value: unknown) => void;
  /** For the input. */
  props: { name: string; error: string | undefined };
}

export function useBinding(path: Path): Binding {
  const { document, set, problems } = useForm();
  const [units, message] = [useUnits(), problemsUnder(problems, path)[0]?.message];
  return {
    value: valueAt(document, path),
    set: (value) => set(path, value),
    props: { name: nameOf(path), error: message && sentenceIn(units, message) },
  };
}

interface Typing {
  value: string;
  onChange: (event: { target: { value: string } }) => void;
  onBlur: () => void;
}

/** While an input has the focus it shows what was typed, such as `1.`, unless something else has changed it since. */
export function useTyping(shown: string, take: (typed: string, isFirst: boolean) => void): Typing {
  // `made` is what the typing became, which is known at the next render.
  const [typing, setTyping] = useState<{ text: string; made?: string }>();
  if (typing && typing.made !== shown)
    setTyping(typing.made === undefined ? { ...typing, made: shown } : undefined);
  return {
    value: typing?.text ?? shown,
    onChange: ({ target }) => {
      setTyping({ text: target.value });
      take(target.value, !typing);
    },
    onBlur: () => setTyping(undefined),
  };
}
