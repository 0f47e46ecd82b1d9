import { Button, Group, NativeSelect, SegmentedControl, Text, TextInput } from '@mantine/core';
import {
  CURVE_KINDS,
  fewerPoints,
  type Measure,
  measureOf,
  type Shown,
  type TracedCurve,
  withCurve,
  withNoneUsed,
  withoutCurve,
  withShown,
} from '@pumpselect/tracing';
import { counted } from '@pumpselect/wording';
import { type KeyboardEvent, type ReactNode, useEffect, useState } from 'react';
import type { Editor } from './editor';
import {
  axisName,
  curveTag,
  type DiameterUnit,
  KIND_COLOURS,
  KIND_LABELS,
  MM_PER,
  optionsOf,
  shortened,
} from './labels';
import { NumberBox } from './number-box';
import { Item, Panel } from './panel';

interface CurveProps {
  editor: Editor;
  curve: TracedCurve;
  index: number;
}

/** Few enough to be dragged one by one. */
const FEW_POINTS = 14;

const labelId = (index: number): string => `curve-label-${index}`;

function setterOf({ editor, index }: CurveProps): (change: Partial<TracedCurve>, typed?: string) => void {
  return (change, typed) =>
    editor.change((now) => withCurve(now, index, change), typed && `curve ${index} ${typed}`);
}

export function ImpellerBox({
  mm,
  unit,
  onChange,
  ...props
}: Omit<Parameters<typeof NumberBox>[0], 'value'> & {
  mm: number | undefined;
  unit: DiameterUnit;
}): ReactNode {
  return (
    <NumberBox
      {...props}
      isSmall={unit === 'in'}
      rightSection={<Text size="xs">{unit}</Text>}
      value={mm === undefined ? undefined : shortened(mm / MM_PER[unit], 9)}
      onChange={(value) => onChange(value === undefined ? undefined : shortened(value * MM_PER[unit], 12))}
    />
  );
}

/** Enter leads to the next curve's box, so that a family is labelled without the pointer. */
function goToNext({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
  const boxes = [...document.querySelectorAll<HTMLInputElement>('input[id^=curve-label-]')];
  if (key === 'Enter') boxes[boxes.indexOf(currentTarget) + 1]?.focus();
}

function LabelBox(props: CurveProps): ReactNode {
  const { editor, curve, index } = props;
  const set = setterOf(props);
  const shared = {
    id: labelId(index),
    w: 120,
    onKeyDown: goToNext,
    onFocus: () => editor.selection.curve === index || editor.select({ curve: index }),
  };
  return curve.shows === 'contour' ? (
    <NumberBox
      {...shared}
      isSmall
      aria-label="Level"
      placeholder="Level"
      rightSection={<Text size="xs">%</Text>}
      value={curve.levelPct}
      onChange={(levelPct) => set({ levelPct }, 'level')}
    />
  ) : (
    <ImpellerBox
      {...shared}
      aria-label="Impeller"
      placeholder="Impeller"
      mm={curve.impellerMm}
      unit={editor.diameterUnit}
      onChange={(impellerMm) => set({ impellerMm }, 'impeller')}
    />
  );
}

function AxisChoice({ measure, ...props }: CurveProps & { measure: Measure }): ReactNode {
  const key = measure === 'flow' ? 'flowAxis' : 'valueAxis';
  const suited = props.editor.tracing.axes.flatMap((axis, at) =>
    axis.measures === measure ? { value: String(at), label: `${at + 1}: ${axisName(axis)}` } : [],
  );
  const chosen = props.curve[key];
  if (suited.length === 1 && suited[0]!.value === String(chosen)) return null;
  return (
    <NativeSelect
      size="xs"
      label={`Axis of ${KIND_LABELS[measure]}`}
      data={[{ value: '', label: 'None', disabled: true }, ...suited]}
      value={chosen ?? ''}
      error={chosen === undefined && (suited.length > 0 ? 'Choose one' : 'Add one under Axes')}
      onChange={({ target }) => setterOf(props)({ [key]: Number(target.value) })}
    />
  );
}

function PointActions(props: CurveProps): ReactNode {
  const { editor, curve, index } = props;
  const [{ points, shows, minFlowAt }, { point }, set] = [curve, editor.selection, setterOf(props)];
  const keep = (kept: TracedCurve['points']): void => {
    set({ points: kept });
    editor.select({ curve: index });
  };
  // For curves that share a stretch, and then part.
  const copy = (): void => {
    editor.change((now) => ({ ...now, curves: [...now.curves, { ...curve, impellerMm: undefined }] }));
    editor.select({ curve: editor.tracing.curves.length });
  };
  const remove = (): void => {
    editor.change((now) => withoutCurve(now, index));
    editor.select({});
  };
  const isInner = point !== undefined && point > 0 && point < points.length - 1;
  const actions: (false | [string, () => void])[] = [
    ['Add points', () => editor.take({ is: 'draw' }, { curve: index })],
    ['Trace more', () => editor.take({ is: 'trace', joins: true }, { curve: index })],
    points.length > FEW_POINTS && ['Fewer points', () => keep(fewerPoints(points, FEW_POINTS))],
    ['Copy', copy],
    ['Remove the curve', remove],
    point !== undefined && ['Remove the point', editor.remove],
    isInner && ['Start it here', () => keep(points.slice(point))],
    isInner && ['End it here', () => keep(points.slice(0, point + 1))],
    point !== undefined &&
      shows === 'head' && ['Minimum flow here', () => set({ minFlowAt: points[point]!.x })],
    minFlowAt !== undefined && ['No minimum flow', () => set({ minFlowAt: undefined })],
  ];
  return (
    <Group gap={4}>
      {actions
        .filter((action) => action !== false)
        .map(([name, act]) => (
          <Button key={name} size="compact-xs" variant="default" onClick={act}>
            {name}
          </Button>
        ))}
    </Group>
  );
}

function CurveFields(props: CurveProps): ReactNode {
  const { editor, curve, index } = props;
  const set = setterOf(props);
  return (
    <>
      <div className="sheet-fields">
        <NativeSelect
          size="xs"
          label="Shows"
          data={[...optionsOf([...CURVE_KINDS, 'contour']), { value: '', label: 'Nothing: not used' }]}
          value={curve.shows ?? ''}
          onChange={({ target: { value } }) =>
            editor.change((now) => withShown(now, index, (value as Shown | '') || undefined))
          }
        />
        <TextInput
          size="xs"
          label="Only for the model"
          value={curve.model ?? ''}
          onChange={({ target }) => set({ model: target.value || undefined }, 'model')}
        />
        <NumberBox
          label="Only at the speed, rpm"
          value={curve.speedRpm}
          onChange={(speedRpm) => set({ speedRpm }, 'speed')}
        />
        <NumberBox
          label="Only with stages"
          value={curve.stages}
          onChange={(stages) => set({ stages }, 'stages')}
        />
        {curve.shows && <AxisChoice {...props} measure="flow" />}
        {curve.shows && <AxisChoice {...props} measure={measureOf(curve.shows)} />}
      </div>
      <PointActions {...props} />
    </>
  );
}

function nameOf(curve: TracedCurve, index: number, unit: DiameterUnit): string {
  const { shows, flowAxis, valueAxis } = curve;
  const tag = curveTag({ ...curve, impellerMm: undefined, levelPct: undefined }, unit);
  const lacksAxis = shows && (flowAxis === undefined || valueAxis === undefined);
  return [`${index + 1}. ${shows ? KIND_LABELS[shows] : 'Unused line'}`, tag, lacksAxis && 'lacks an axis']
    .filter(Boolean)
    .join(', ');
}

export function CurvesPanel({ editor }: { editor: Editor }): ReactNode {
  const { tracing, selection, diameterUnit, toLabel } = editor;
  const [listsUnused, setListsUnused] = useState(false);
  useEffect(() => {
    if (toLabel) document.getElementById(labelId(toLabel.curve))?.focus({ preventScroll: true });
  }, [toLabel]);
  const unused = tracing.curves.filter(({ shows }) => !shows).length;
  const units = (
    <SegmentedControl
      size="xs"
      aria-label="Unit of impellers"
      data={['mm', 'in']}
      value={diameterUnit}
      onChange={editor.setDiameterUnit}
    />
  );
  return (
    <Panel title="Curves" actions={units}>
      {tracing.curves.length === unused && (
        <Text size="sm" c="dimmed">
          None is in use. {unused > 0 ? 'Click a dashed line, or choose' : 'Choose'} Trace or Draw.
        </Text>
      )}
      {tracing.curves.map(
        (curve, index) =>
          (curve.shows || listsUnused || index === selection.curve) && (
            <Item
              key={index}
              name={nameOf(curve, index, diameterUnit)}
              colour={KIND_COLOURS[curve.shows ?? 'unused']}
              isOpen={index === selection.curve}
              onToggle={() => editor.select(index === selection.curve ? {} : { curve: index })}
              beside={curve.shows && <LabelBox {...{ editor, curve, index }} />}
            >
              <CurveFields {...{ editor, curve, index }} />
            </Item>
          ),
      )}
      <Group gap={4} justify="space-between">
        {unused > 0 && (
          <Button size="compact-xs" variant="subtle" onClick={() => setListsUnused(!listsUnused)}>
            {listsUnused ? 'Hide' : 'List'} {counted(unused, 'unused line')}
          </Button>
        )}
        {tracing.curves.length > unused + 1 && (
          <Button size="compact-xs" variant="subtle" onClick={() => editor.change(withNoneUsed)}>
            Use none
          </Button>
        )}
        {tracing.curves.length > 1 && (
          <Button
            size="compact-xs"
            variant="subtle"
            onClick={() => editor.change((now) => ({ ...now, curves: [] }))}
          >
            Remove all
          </Button>
        )}
      </Group>
    </Panel>
  );
}
