import type { Problem } from '@pumpselect/input';
import { ApiError } from '../api/client';
import { nameOf, textOf, valueAt } from './document';
import { type Field, pathOf } from './field';
import { problemsUnder } from './form-context';
import { readingsOf } from './typed-number';

function faultOf(field: Field, value: unknown): string | undefined {
  if (field.required && textOf(value).trim() === '')
    return field.is === 'choice' || field.is === 'choices' ? 'Choose one.' : 'Fill this in.';
  const isAsked =
    typeof value === 'string' &&
    (field.is === 'quantity' ? value.includes('?') : field.is === 'number' && readingsOf(value).length > 0);
  return isAsked ? 'Say below which number is meant.' : undefined;
}

/** What a form can tell without the service: a required field that is empty, or a number that reads two ways. */
export function unanswered(document: unknown, fields: readonly Field[]): Problem[] {
  return fields.flatMap((field) => {
    const path = pathOf([], field);
    const message = faultOf(field, valueAt(document, path));
    return message ? { path: nameOf(path), message } : [];
  });
}

/** The problems that no field shows. */
export function withoutField(problems: readonly Problem[], fields: readonly Field[]): Problem[] {
  const shown = fields.flatMap((field) => problemsUnder(problems, pathOf([], field)));
  return problems.filter((problem) => !shown.includes(problem));
}

/** Each problem as a sentence, with the labels of the fields in place of their names in the API. */
export function inLabels(problems: readonly Problem[], fields: readonly Field[]): Problem[] {
  const labels = new Map(fields.map(({ key, label }) => [key, label]));
  // Only a name in camel case is sure not to be a plain word. What is quoted is the user's own text.
  const named = (message: string): string =>
    message.replace(/"[^"]*"|\b[a-z]+[A-Z]\w*/g, (name) =>
      labels.has(name) ? `“${labels.get(name)}”` : name,
    );
  return problems.map(({ path, message }) => ({
    path,
    message: named(message).replace(/^[a-z]/, (first) => first.toUpperCase()),
  }));
}

/** For a place away from the fields: its problems go by their labels. */
export function labelled(error: Error | null, fields: readonly Field[]): Error | null {
  if (!(error instanceof ApiError)) return error;
  const problems = error.problems.map(({ path, message }) => ({
    path: fields.find(({ key }) => key === path)?.label ?? path,
    message,
  }));
  return new ApiError(error.status, error.message, problems);
}
