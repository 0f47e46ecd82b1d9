import type { Problem } from '@pumpselect/input';
import { createContext, use, useState } from 'react';
import { nameOf, type Path, valueAt } from './document';

export interface Form {
  document: unknown;
  set: (path: Path, value: unknown) => void;
  problems: readonly Problem[];
}

export const FormContext = createContext<Form | null>(null);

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
  return {
    value: valueAt(document, path),
    set: (value) => set(path, value),
    props: { name: nameOf(path), error: problemsUnder(problems, path)[0]?.message },
  };
}

interface Typing {
  value: string;
  onChange: (event: { target: { value: string } }) => void;
  onBlur: () => void;
}

/** While an input has the focus it shows what was typed, such as `1.`, rather than what was made of it. */
export function useTyping(shown: string, take: (typed: string) => void): Typing {
  const [typed, setTyped] = useState<string>();
  return {
    value: typed ?? shown,
    onChange: ({ target }) => {
      setTyped(target.value);
      take(target.value);
    },
    onBlur: () => setTyped(undefined),
  };
}
