import { Button, Checkbox, Group, Loader, NativeSelect, Text } from '@mantine/core';
import {
  calibrationFault,
  CURVE_KINDS,
  isFlowAxis,
  type PagePoint,
  type Shown,
  type TracedAxis,
  withAxis,
  withNewAxis,
} from '@pumpselect/tracing';
import { type FormEvent, type ReactNode, useState } from 'react';
import type { Editor, Tool } from './editor';
import { AXIS_UNITS, KIND_LABELS, optionsOf } from './labels';
import { NumberBox } from './number-box';

type AxisTool = Tool & { is: 'axis' };

/** Marks that are closer than this share of their distance lie across the axis, not along it. */
const LEAST_ALONG = 0.5;

/** Asks what the two clicks on an axis stand for. */
function AxisValues({
  editor,
  tool,
  ends,
}: {
  editor: Editor;
  tool: AxisTool;
  ends: [PagePoint, PagePoint];
}): ReactNode {
  const { measures, axis: index } = tool;
  const old = editor.tracing.axes[index ?? -1];
  const [values, setValues] = useState<(number | undefined)[]>([undefined, undefined]);
  const [unit, setUnit] = useState(old?.unit ?? (measures === 'efficiency' ? '%' : undefined));
  const [scale, setScale] = useState(old?.scale ?? 'linear');
  const [fault, setFault] = useState<string>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    const [[a, b], [first, second]] = [ends, values];
    const [along, across] = isFlowAxis(tool) ? (['x', 'y'] as const) : (['y', 'x'] as const);
    if (Math.abs(b[along] - a[along]) < LEAST_ALONG * Math.hypot(b.x - a.x, b.y - a.y))
      return setFault(`Click the second mark ${isFlowAxis(tool) ? 'beside' : 'above'} the first.`);
    if (first === undefined || second === undefined) return setFault('Type both values.');
    if (measures && !unit) return setFault('Choose the unit.');
    const axis: TracedAxis = {
      ...{ measures, unit, scale, across: (a[across] + b[across]) / 2 },
      from: { at: a[along], value: first },
      to: { at: b[along], value: second },
    };
    const wrong = calibrationFault(axis);
    if (wrong) return setFault(`This is no axis: ${wrong}.`);
    editor.change((now) => (index === undefined ? withNewAxis(now, axis) : withAxis(now, index, axis)));
    editor.take({ is: 'select' }, { axis: index ?? editor.tracing.axes.length });
    document.querySelector<SVGElement>('.sheet > svg')?.focus({ preventScroll: true });
  }

  return (
    <form noValidate onSubmit={submit}>
      <Group gap="xs">
        {['First value', 'Second value'].map((name, at) => (
          <NumberBox
            key={name}
            w={104}
            aria-label={name}
            placeholder={name}
            autoFocus={at === 0}
            value={values[at]}
            onChange={(value) => setValues(values.with(at, value))}
          />
        ))}
        {measures && (
          <NativeSelect
            size="xs"
            aria-label="Unit of the values"
            data={[{ value: '', label: 'Unit…' }, ...AXIS_UNITS[measures]]}
            value={unit ?? ''}
            onChange={({ target }) => setUnit(target.value || undefined)}
          />
        )}
        <Checkbox
          size="xs"
          label="Logarithmic"
          checked={scale === 'log'}
          onChange={({ target }) => setScale(target.checked ? 'log' : 'linear')}
        />
        <Button type="submit" size="xs">
          Set the axis
        </Button>
        <Text size="xs" c="red" role="alert">
          {fault}
        </Text>
      </Group>
    </form>
  );
}

function hintOf({ tool, selection, tracing, tracer }: Editor): string {
  const isOnCurve = selection.curve !== undefined;
  switch (tool.is) {
    case 'axis': {
      const name = tool.measures ? `the axis of ${KIND_LABELS[tool.measures]}` : 'the axis';
      return tool.clicks.length === 0
        ? `Click a numbered mark near one end of ${name}.`
        : 'Now click a numbered mark near its other end.';
    }
    case 'draw':
      return isOnCurve ? 'Click along the line. Enter ends the curve.' : 'Click the first point of a curve.';
    case 'trace':
      if (tracer.error) return tracer.error.message;
      if (tracer.data && tracer.data.length < 2) return 'No line was found there. Click again, or draw it.';
      return tool.joins
        ? 'Click the piece of the line that the curve lacks.'
        : 'Click a line, away from crossings. With Shift, it joins the selected curve.';
    case 'select':
      if (isOnCurve)
        return 'Drag a point, or click the curve to add one. Shift and a click joins another line to it.';
      if (selection.axis !== undefined)
        return "The thin lines must lie on the page's own numbers. Drag a mark to move it.";
      return tracing.axes.length === 0
        ? 'Add the axes first. Then trace or draw the curves.'
        : 'Click a curve to mend it, or an orange dashed line to use it. Drag to pan; scroll to zoom.';
  }
}

/** Says what the next click does. */
export function Prompt({ editor }: { editor: Editor }): ReactNode {
  const { tool, selection, kind } = editor;
  const [first, second] = tool.is === 'axis' ? tool.clicks : [];
  const adds = tool.is === 'draw' || tool.is === 'trace';
  return (
    <Group className="sheet-prompt" gap="xs">
      {tool.is === 'axis' && first && second ? (
        <AxisValues key={`${second.x} ${second.y}`} editor={editor} tool={tool} ends={[first, second]} />
      ) : (
        <Text size="sm" role="status" flex="1 1 240px">
          {hintOf(editor)}
        </Text>
      )}
      {editor.tracer.isPending && <Loader size="xs" />}
      {tool.is === 'draw' && selection.curve !== undefined && (
        <Button size="xs" variant="light" onClick={() => editor.select({})}>
          End the curve
        </Button>
      )}
      {adds && (
        <NativeSelect
          size="xs"
          aria-label="What new curves show"
          data={[{ value: '', label: 'As the axis beside it' }, ...optionsOf([...CURVE_KINDS, 'contour'])]}
          value={kind ?? ''}
          onChange={({ target }) => editor.setKind((target.value as Shown | '') || undefined)}
        />
      )}
      {tool.is === 'axis' && (
        <Button size="xs" variant="default" ml="auto" onClick={() => editor.take({ is: 'select' })}>
          Cancel
        </Button>
      )}
    </Group>
  );
}
