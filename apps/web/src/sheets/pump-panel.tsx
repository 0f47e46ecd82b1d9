import { NativeSelect, TextInput } from '@mantine/core';
import { type Attribute, ATTRIBUTES } from '@pumpselect/curves';
import type { TracedPump } from '@pumpselect/tracing';
import { CATALOG_UNITS } from '@pumpselect/units';
import { inWords } from '@pumpselect/wording';
import { type ReactNode, useState } from 'react';
import type { Options } from '../imports/preview';
import { ImpellerBox } from './curves-panel';
import type { Editor } from './editor';
import { NumberBox } from './number-box';
import { Panel } from './panel';

type Value = string | number | boolean | undefined;

/** What no vendor's sheet says of a pump; and the material's class, which follows from its name. */
const NOT_ASKED = ['synthetic', 'estimated', 'material'];
const ASKED = ATTRIBUTES.filter(({ field }) => !NOT_ASKED.includes(field));

function choicesOf(attribute: Attribute): [value: Value, label: string][] | undefined {
  if (attribute.is === 'choice') return Object.keys(attribute.choices).map((name) => [name, inWords(name)]);
  if (attribute.is === 'count') return Object.keys(attribute.choices).map((count) => [Number(count), count]);
  if (attribute.is !== 'flag') return undefined;
  return [
    [true, 'Yes'],
    [false, 'No'],
  ];
}

function AttributeInput({
  attribute,
  value,
  onChange,
}: {
  attribute: Attribute;
  value: Value;
  onChange: (value: Value) => void;
}): ReactNode {
  const { label } = attribute;
  if (attribute.is === 'number') {
    const unit = attribute.dimension ? `, ${CATALOG_UNITS[attribute.dimension][0]}` : '';
    return <NumberBox label={label + unit} value={value as number | undefined} onChange={onChange} />;
  }
  const choices = choicesOf(attribute);
  const shared = { size: 'xs', label, value: String(value ?? '') };
  if (!choices)
    return <TextInput {...shared} onChange={({ target }) => onChange(target.value || undefined)} />;
  return (
    <NativeSelect
      {...shared}
      data={[
        { value: '', label: 'Not given' },
        ...choices.map(([each, name]) => ({ value: String(each), label: name })),
      ]}
      onChange={({ target }) => onChange(choices.find(([each]) => String(each) === target.value)?.[0])}
    />
  );
}

/** `given`: the import's options, which hold where a box is empty. */
export function PumpPanel({ editor, given }: { editor: Editor; given: Options }): ReactNode {
  const { pump, turn } = editor.tracing;
  const [isOpen, setOpen] = useState(false);
  const set = (change: TracedPump, typed: string): void =>
    editor.change((now) => ({ ...now, pump: { ...now.pump, ...change } }), `pump ${typed}`);
  const known = ASKED.filter(({ field }) => pump.data?.[field] !== undefined).length;
  return (
    <Panel title="Pump">
      <div className="sheet-fields">
        {(['vendor', 'model'] as const).map((name) => (
          <TextInput
            key={name}
            size="xs"
            label={inWords(name)}
            placeholder={given[name]}
            value={pump[name] ?? ''}
            onChange={({ target }) => set({ [name]: target.value || undefined }, name)}
          />
        ))}
      </div>
      <div className="sheet-fields three">
        <NumberBox
          label="Speed, rpm"
          placeholder={given.speed?.toString()}
          value={pump.speedRpm}
          onChange={(speedRpm) => set({ speedRpm }, 'speed')}
        />
        <NumberBox
          label="Stages"
          placeholder={String(given.stages ?? 1)}
          value={pump.stages}
          onChange={(stages) => set({ stages }, 'stages')}
        />
        <ImpellerBox
          label="Impeller, if one"
          mm={pump.impellerMm}
          unit={editor.diameterUnit}
          onChange={(impellerMm) => set({ impellerMm }, 'impeller')}
        />
      </div>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>Nozzles, ratings and more{known > 0 && `: ${known} given`}</summary>
        {isOpen && (
          <div className="sheet-fields">
            {ASKED.map((attribute) => (
              <AttributeInput
                key={attribute.field}
                attribute={attribute}
                value={pump.data?.[attribute.field]}
                onChange={(value) =>
                  set({ data: { ...pump.data, [attribute.field]: value } }, attribute.field)
                }
              />
            ))}
          </div>
        )}
      </details>
      <details>
        <summary>Straighten a scan{turn ? `: ${turn}°` : ''}</summary>
        <NumberBox
          isSmall
          label="Turn the page clockwise, in degrees"
          description="The axes and curves stay where they are, so do this first."
          value={turn}
          onChange={(degrees) => editor.change((now) => ({ ...now, turn: degrees }), 'turn')}
        />
      </details>
    </Panel>
  );
}
