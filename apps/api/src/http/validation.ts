import { type ValidationError, ValidationPipe } from '@nestjs/common';
import { InputError, type Problem } from '@pumpselect/input';

function problemsOf({ property, constraints = {}, children = [] }: ValidationError, parent = ''): Problem[] {
  const path = parent + property;
  const message = constraints.whitelistValidation
    ? 'is not known here; /docs lists the fields'
    : Object.values(constraints)[0]?.replace(`${property} `, '');
  return [
    ...(message ? [{ path, message }] : []),
    ...children.flatMap((child) => problemsOf(child, `${path}.`)),
  ];
}

/** Holds each query and body whose type is a class to its decorators. An unknown field is refused. */
export const VALIDATION = new ValidationPipe({
  transform: true,
  whitelist: true,
  forbidNonWhitelisted: true,
  validateCustomDecorators: true,
  exceptionFactory: (errors) => new InputError(errors.flatMap((error) => problemsOf(error))),
});
