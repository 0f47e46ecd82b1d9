import { TextInput, type TextInputProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { numberOf, readingsOf } from '../form/typed-number';

interface NumberBoxProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  value: number | undefined;
  /** Gets only numbers, and undefined for an empty box that is not `required`. */
  onChange: (value: number | undefined) => void;
  /** It is never a thousand, so `1.025` has one reading. */
  isSmall?: boolean;
}

function faultOf(text: string): string {
  const readings = readingsOf(text.trim());
  return readings.length > 0 ? `Write ${readings[1]} without a separator, or add a decimal` : 'Type a number';
}

/** While its text is no number, the value is the one from before the typing began. */
export function NumberBox({
  value,
  onChange,
  isSmall,
  required,
  error,
  ...props
}: NumberBoxProps): ReactNode {
  const [typing, setTyping] = useState<{ text: string; before?: number; gave?: number; isFaulty: boolean }>();
  // An undo changes the value from outside.
  const typed = typing?.gave === value ? typing : undefined;
  const take = (text: string): void => {
    const read = numberOf(text, isSmall);
    const before = typed ? typed.before : value;
    const isFaulty = typeof read !== 'number' && (read !== undefined || required === true);
    const gave = isFaulty ? before : read;
    setTyping({ text, before, gave, isFaulty });
    if (gave !== value) onChange(gave);
  };
  return (
    <TextInput
      size="xs"
      inputMode="decimal"
      autoComplete="off"
      {...props}
      value={typed?.text ?? value ?? ''}
      error={typed?.isFaulty ? faultOf(typed.text) : error}
      data-not-a-number={typed?.isFaulty || undefined}
      onChange={({ target }) => take(target.value)}
      onBlur={() => typed?.isFaulty || setTyping(undefined)}
    />
  );
}
