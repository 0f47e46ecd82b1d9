import { TextInput } from '@mantine/core';
import { sentenceIn } from '@pumpselect/units';
import { type ReactNode, use, useRef, useState } from 'react';
import { useUnits } from '../shell/units';
import { textOf } from './document';
import { BareIsMetric, useBinding, useTyping } from './form-context';
import { described, type InputProps, UNIT_WIDTH } from './inputs';
import { converted, isBare, joined, split } from './quantity';
import { WhichNumber } from './which-number';

/** A number beside its unit, which may also be typed, as in `400 gpm`. The switch of units changes only what it shows. */
export function QuantityField({ field, path }: InputProps<'quantity'>): ReactNode {
  const { value, set, props } = useBinding(path);
  const system = useUnits();
  // A unit that is chosen or typed here is shown as it is, until the whole app changes units.
  const [chosen, setChosen] = useState<{ unit: string; under: string }>();
  if (chosen && chosen.under !== system) setChosen(undefined);
  const lacksUnit = !use(BareIsMetric) && isBare(value, field.units);
  const given = lacksUnit ? { digits: textOf(value), unit: '' } : split(value, field.units);
  const shown = lacksUnit || given.unit === chosen?.unit ? value : converted(value, field.units, system);
  const isConverted = shown !== value;
  const usual = chosen?.unit || field.units[system][0];
  const { digits, unit = usual, isAsked } = isConverted ? split(shown, field.units) : given;
  const offered = [...new Set([...field.units.si, ...field.units.us, unit])];
  // The unit as it was before the typing began, so that half of a typed one never sticks.
  const before = useRef(usual);
  const take = (next: string | undefined): void => {
    setChosen({ unit: split(next, field.units).unit ?? before.current, under: system });
    set(next, isConverted);
  };
  const typing = useTyping(digits, (typed) => take(joined(typed, before.current)));
  const choose = (next: string): void => {
    setChosen({ unit: next, under: system });
    if (next !== given.unit) set(joined(digits, next), isConverted);
  };
  const select = (
    <select
      className="unit"
      aria-label={`Unit of ${field.label}`}
      value={unit}
      onChange={({ target }) => choose(target.value)}
    >
      {offered.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
  const origin = isConverted && `Given as ${given.digits} ${given.unit}`;
  return (
    <div>
      <TextInput
        {...described({ ...field, hint: [origin, field.hint].filter(Boolean).join('. ') || undefined })}
        {...props}
        {...typing}
        onFocus={() => (before.current = unit || usual)}
        placeholder={field.fallback && sentenceIn(system, field.fallback)}
        autoComplete="off"
        rightSection={select}
        rightSectionWidth={UNIT_WIDTH}
      />
      {isAsked && <WhichNumber digits={digits} onPick={(picked) => set(`${picked} ${unit}`.trim())} />}
    </div>
  );
}
