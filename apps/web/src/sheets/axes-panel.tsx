import { Button, Group, NativeSelect, Text } from '@mantine/core';
import {
  calibrationFault,
  CURVE_KINDS,
  type CurveKind,
  isFlowAxis,
  type TracedAxis,
  withAxis,
  withoutAxis,
} from '@pumpselect/tracing';
import type { ReactNode } from 'react';
import type { Editor } from './editor';
import { AXIS_UNITS, axisName, KIND_COLOURS, KIND_LABELS, optionsOf, shortened } from './labels';
import { NumberBox } from './number-box';
import { Item, Panel } from './panel';

interface AxisProps {
  editor: Editor;
  axis: TracedAxis;
  index: number;
}

const UNKNOWN = { value: '', label: 'Not known' };

function AxisFields({ editor, axis, index }: AxisProps): ReactNode {
  const { measures, unit, scale } = axis;
  const set = (change: Partial<TracedAxis>, group?: string): void =>
    editor.change((now) => withAxis(now, index, change), group && `axis ${index} ${group}`);
  const unitFor = (next: CurveKind): string | undefined =>
    unit && AXIS_UNITS[next].includes(unit) ? unit : next === 'efficiency' ? '%' : undefined;
  const fault = calibrationFault(axis);
  return (
    <>
      <div className="sheet-fields three">
        <NativeSelect
          size="xs"
          label="Measures"
          disabled={isFlowAxis(axis)}
          data={
            isFlowAxis(axis)
              ? optionsOf(['flow'])
              : [{ ...UNKNOWN, disabled: true }, ...optionsOf(CURVE_KINDS)]
          }
          value={measures ?? ''}
          onChange={({ target }) =>
            set({ measures: target.value as CurveKind, unit: unitFor(target.value as CurveKind) })
          }
        />
        <NativeSelect
          size="xs"
          label="Unit"
          data={[UNKNOWN, ...new Set([...(measures ? AXIS_UNITS[measures] : []), ...(unit ? [unit] : [])])]}
          value={unit ?? ''}
          onChange={({ target }) => set({ unit: target.value || undefined })}
        />
        <NativeSelect
          size="xs"
          label="Scale"
          data={[
            { value: 'linear', label: 'Linear' },
            { value: 'log', label: 'Logarithmic' },
          ]}
          value={scale}
          onChange={({ target }) => set({ scale: target.value as TracedAxis['scale'] })}
        />
        {(['from', 'to'] as const).map((mark) => (
          <NumberBox
            key={mark}
            required
            label={mark === 'from' ? 'At the first mark' : 'At the second'}
            value={shortened(axis[mark].value, 9)}
            onChange={(value) => set({ [mark]: { ...axis[mark], value } }, mark)}
          />
        ))}
        <Button
          size="xs"
          variant="default"
          mt="auto"
          onClick={() => {
            editor.change((now) => withoutAxis(now, index));
            editor.select({});
          }}
        >
          Remove
        </Button>
      </div>
      {fault && (
        <Text size="xs" c="red">
          This is no axis: {fault}.
        </Text>
      )}
    </>
  );
}

export function AxesPanel({ editor }: { editor: Editor }): ReactNode {
  const { tracing, selection } = editor;
  return (
    <Panel title="Axes">
      {tracing.axes.map((axis, index) => (
        <Item
          key={index}
          name={axisName(axis)}
          colour={KIND_COLOURS[axis.measures ?? 'unused']}
          isOpen={index === selection.axis}
          onToggle={() => editor.select(index === selection.axis ? {} : { axis: index })}
          beside={
            <Button
              size="compact-xs"
              variant="default"
              onClick={() => editor.take({ is: 'axis', measures: axis.measures, axis: index, clicks: [] })}
            >
              Set by two clicks
            </Button>
          }
        >
          <AxisFields {...{ editor, axis, index }} />
        </Item>
      ))}
      <Group gap={4} role="group" aria-label="Add an axis">
        <Text size="xs">Add:</Text>
        {(['flow', ...CURVE_KINDS] as const).map((measures) => (
          <Button
            key={measures}
            size="compact-xs"
            variant="light"
            onClick={() => editor.take({ is: 'axis', measures, clicks: [] })}
          >
            {KIND_LABELS[measures]}
          </Button>
        ))}
      </Group>
    </Panel>
  );
}
