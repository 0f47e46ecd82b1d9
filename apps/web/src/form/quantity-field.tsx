import { TextInput } from '@mantine/core';
import { findUnit, type FormUnits, sentenceIn, type UnitSystem } from '@pumpselect/units';
import { type ReactNode, use, useRef, useState } from 'react';
import { useUnits } from '../shell/units';
import { textOf } from './document';
import { BareIsMetric, useBinding, useTyping } from './form-context';
import { described, type InputProps, UNIT_WIDTH } from './inputs';
import { converted, isBare, joined, split } from './quantity';
import { WhichNumber } from './which-number';

/** A unit that was chosen or typed in a field. It is shown as it is, until the whole app changes units. */
interface Chosen {
  unit: string;
  under: UnitSystem;
  /** It was chosen to see the figure as it was given, or as it is converted. */
  isLook?: boolean;
}

/** Text whose end is no unit, such as `4 1/2 in`, is shown whole. */
function partsOf(value: unknown, units: FormUnits): ReturnType<typeof split> {
  const parts = split(value, units);
  return parts.unit && !findUnit(parts.unit) ? { digits: textOf(value) } : parts;
}

/** A number beside its unit, which may also be typed, as in `400 gpm`. The switch of units changes only what it shows. */
export function QuantityField({ field, path }: InputProps<'quantity'>): ReactNode {
  const { value, set, props } = useBinding(path);
  const system = useUnits();
  const [chosen, setChosen] = useState<Chosen>();
  if (chosen && chosen.under !== system) setChosen(undefined);
  const lacksUnit = !use(BareIsMetric) && isBare(value, field.units);
  const given = lacksUnit ? { digits: textOf(value), unit: '' } : partsOf(value, field.units);
  const inSystem = lacksUnit ? value : converted(value, field.units, system);
  const isConverted = inSystem !== value && given.unit !== chosen?.unit;
  const usual = chosen?.unit || field.units[system][0];
  const { digits, unit = usual, isAsked } = isConverted ? split(inSystem, field.units) : given;
  const offered = [...new Set([...field.units.si, ...field.units.us, unit])];
  // The unit as it was before the typing began, so that half of a typed one never sticks.
  const before = useRef(usual);
  const typing = useTyping(digits, (typed, isFirst) => {
    if (isFirst) before.current = unit || usual;
    const next = joined(typed, before.current);
    setChosen({ unit: partsOf(next, field.units).unit ?? before.current, under: system });
    set(next);
  });
  // Another unit relabels the digits. Only between a given figure and its conversion is nothing changed.
  const choose = (next: string): void => {
    const isLook = isConverted
      ? next === given.unit
      : chosen?.isLook && next === split(inSystem, field.units).unit;
    setChosen({ unit: next, under: system, isLook });
    if (!isLook) set(joined(digits, next));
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

        placeholder={field.fallback && sentenceIn(system, field.fallback)}
        autoComplete="off"
        rightSection={select}
        rightSectionWidth={UNIT_WIDTH}
      />
      {isAsked && <WhichNumber digits={digits} onPick={(picked) => set(`${picked} ${unit}`.trim())} />}
    </div>
  );
}
