import { errorCountOf, errorListOf, InputError, inputErrorOf, withErrorCount } from '.';

const problems = (length: number) => Array.from({ length }, (_, i) => ({ path: `f${i}`, message: 'wrong' }));

it('gives a count only with a list that is cut', () => {
  expect(errorListOf(new InputError(problems(3)), 3)).toEqual({ errors: problems(3) });
  expect(errorListOf(new InputError(problems(4)), 3)).toEqual({ errors: problems(3), errorCount: 4 });
  expect(errorListOf(new InputError(problems(2), 70), 3)).toEqual({ errors: problems(2), errorCount: 70 });
});

it('takes the count of a refusal that 1.0.0 stored from its message', () => {
  const stored = { message: 'f0: wrong (and 109 more)', errors: problems(100) };
  expect(errorCountOf(stored)).toBe(110);
  expect(withErrorCount(stored)).toEqual({ ...stored, errorCount: 110 });
  expect(inputErrorOf(stored).message).toMatch(/f99: wrong\nand 10 more$/);
});

it('leaves a whole list, and a failure with no list, as they are', () => {
  for (const whole of [
    { message: 'f0: wrong (and 1 more)', errors: problems(2) },
    { message: 'It crashed.' },
  ])
    expect(withErrorCount(whole)).toEqual(whole);
});

it('keeps the count of a cut list when advice is added', () => {
  const advised = new InputError(problems(1), 5).with([{ path: '', message: 'try this' }]);
  expect(advised.message).toBe('f0: wrong\ntry this\nand 4 more');
});
