import { Anchor, Loader, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { Problem } from '@pumpselect/input';
import { CURVE_KINDS, type PageTracing, QUANTITY_SHOWN } from '@pumpselect/tracing';
import { counted, inWords } from '@pumpselect/wording';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { bodyOf, problemsOf } from '../api/client';
import { apiOf } from '../imports/place';
import type { Import, Report } from '../imports/preview';
import { nameOnPage, onPage } from '../imports/report-wording';
import { Tag } from '../parts/badges';
import { Failure } from '../parts/states';
import { useUnits } from '../shell/units';
import type { Editor, Selection } from './editor';
import { axisName, curveTag, KIND_LABELS } from './labels';
import { type PageReading, sentence, usesCurves } from './page-state';
import { Panel } from './panel';

export interface Check {
  report?: Report;
  error: Error | null;
  /** It is still that of an earlier tracing. */
  isBehind: boolean;
}

interface Line {
  tag: string;
  colour: string;
  text: string;
  /** What it is about, on the page. */
  about?: { name: string; selection: Selection };
}

const PAUSE_MS = 250;
const MOST_NAMED = 2;
const COLOURS = { error: 'red', warning: 'yellow', note: 'gray' };

export function useCheck({ id, place }: Import, { file, page }: PageReading, tracing: PageTracing): Check {
  const [body] = useDebouncedValue(tracing, PAUSE_MS);
  const params = { path: { id, page }, query: { file } };
  const { data, error, isFetching } = useQuery({
    queryKey: ['tracing-check', id, file, body],
    queryFn: ({ signal }) =>
      bodyOf(apiOf(place).POST('/v1/catalog/imports/{id}/pages/{page}/check', { params, body, signal })),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 10_000,
  });
  return { report: data, error, isBehind: isFetching || body !== tracing };
}

function aboutCurve({ tracing, diameterUnit }: Editor, index: number): Line['about'] {
  const curve = tracing.curves[index];
  const name = curve?.shows && `${KIND_LABELS[curve.shows]} ${curveTag(curve, diameterUnit)}`.trim();
  return curve && { name: name ?? `Line ${index + 1}`, selection: { curve: index } };
}

/** The service names a field by its path; here it is named as on the screen. */
function problemLine(editor: Editor, { path, message }: Problem): Line {
  const [, list, index] = /(axes|curves)\[(\d+)\]/.exec(path) ?? [];
  const axis = list === 'axes' ? editor.tracing.axes[Number(index)] : undefined;
  const field = /\.(\w+)$/
    .exec(path)?.[1]
    ?.replace(/(Mm|Rpm|Pct)$/, '')
    .replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return {
    tag: 'Error',
    colour: 'red',
    text: field ? `${field} ${message}` : message,
    about: axis
      ? { name: axisName(axis), selection: { axis: Number(index) } }
      : aboutCurve(editor, Number(index)),
  };
}

function findingLines(editor: Editor, { findings, questions, pumps }: Report): Line[] {
  const { curves } = editor.tracing;
  const hasHead = curves.some(({ shows }) => shows === 'head');
  const asked = questions.map(({ message }): Line => ({
    tag: 'Missing',
    colour: 'red',
    text: message.split(';')[0]!,
  }));
  const found = findings
    .filter(({ code }) => code !== 'option-needed')
    .map(({ severity, code, message, quantity, impellerMm, pump }): Line => {
      if (code === 'no-head' && !hasHead) {
        const text =
          'it has no head curve, which must then come from another page or, in an import, from the catalog';
        return { tag: 'Note', colour: 'gray', text };
      }
      const index = curves.findIndex(
        (curve) =>
          curve.shows &&
          QUANTITY_SHOWN[curve.shows] === quantity &&
          (curve.impellerMm === undefined || Math.abs(curve.impellerMm - (impellerMm ?? 0)) < 0.05),
      );
      const text = message.replace(/; review the page in .*/, '');
      const shared = { tag: inWords(severity), colour: COLOURS[severity] };
      const isOfAll = findings.filter((other) => other.message === message).length === pumps.length;
      return pumps.length > 1 && pump
        ? { ...shared, text: `${isOfAll ? 'each pump' : pump}: ${text}` }
        : { ...shared, text, about: aboutCurve(editor, index) };
    });
  return [
    ...new Map([...asked, ...found].map((line) => [`${line.about?.name} ${line.text}`, line])).values(),
  ];
}

function pumpLine(pump: Report['pumps'][number]): Line {
  const { status, inDoubt, impellersMm, quantities } = pump;
  const kinds = CURVE_KINDS.filter((kind) => quantities.includes(QUANTITY_SHOWN[kind])).map(
    (kind) => KIND_LABELS[kind],
  );
  const has = [impellersMm.length > 1 && counted(impellersMm.length, 'impeller'), ...kinds].filter(Boolean);
  const [tag, colour] =
    status === 'faulty' ? ['Fails', 'red'] : inDoubt ? ['In doubt', 'yellow'] : ['Passes', 'green'];
  return {
    tag,
    colour,
    text: `${nameOnPage(pump)}: ${has.join(', ') || 'no curves'}`,
  };
}

/** Many that pass would push the findings out of sight. */
function pumpLines(pumps: Report['pumps']): Line[] {
  const lines = pumps.map(pumpLine);
  const others = lines.filter(({ colour }) => colour !== 'green');
  const passing = lines.length - others.length;
  return passing > MOST_NAMED
    ? [...others, { tag: 'Pass', colour: 'green', text: counted(passing, 'pump') }]
    : lines;
}

function linesOf(editor: Editor, page: PageReading, { report, error }: Check): Line[] {
  const { tracing } = editor;
  if (error) return problemsOf(error).map((problem) => problemLine(editor, problem));
  if (!usesCurves(tracing)) {
    const why = page.status === 'read' ? 'its pumps come from its table' : page.reason;
    const text = tracing.seen
      ? 'this page gives no curves'
      : (!usesCurves(page.tracing) && why) || 'no curve is in use';
    return [{ tag: tracing.seen ? 'Left out' : 'Note', colour: 'gray', text }];
  }
  const pumps = report?.pumps.filter(({ quantities }) => quantities.includes('head_m')) ?? [];
  const doubts = tracing.seen ? [] : page.doubts;
  const isPressing = ({ colour, about }: Line): boolean =>
    colour === 'red' || (colour === 'yellow' && about !== undefined);
  const found = report ? findingLines(editor, report) : [];
  return [
    ...pumpLines(pumps),
    ...found.filter(isPressing),
    ...doubts.map((text) => ({ tag: 'As first read', colour: 'blue', text })),
    ...found.filter((line) => !isPressing(line)),
  ];
}

/** The physical checks of the page as it is traced now, with what its reader could not settle. */
export function ChecksPanel({
  editor,
  page,
  check,
}: {
  editor: Editor;
  page: PageReading;
  check: Check;
}): ReactNode {
  const units = useUnits();
  return (
    <div className="sheet-checks" tabIndex={0} role="status" aria-label="Checks" aria-busy={check.isBehind}>
      <Panel title="Checks" actions={check.isBehind && <Loader size={14} />}>
        {problemsOf(check.error).length === 0 && <Failure error={check.error} />}
        {linesOf(editor, page, check).map(({ tag, colour, text, about }, index) => (
          <Text key={index} size="xs">
            <Tag color={colour}>{tag}</Tag>{' '}
            {about && (
              <Anchor
                component="button"
                type="button"
                underline="always"
                onClick={() => editor.take({ is: 'select' }, about.selection)}
              >
                {about.name}:
              </Anchor>
            )}{' '}
            {onPage(about ? `${text}.` : sentence(text), units)}
          </Text>
        ))}
      </Panel>
    </div>
  );
}
