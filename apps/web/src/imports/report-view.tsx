import { Anchor, Button, NativeSelect, Stack, Text } from '@mantine/core';
import { publishedChart } from '@pumpselect/charts';
import type { UnitSystem } from '@pumpselect/units';
import { counted, grouped, impellerSize, inWords } from '@pumpselect/wording';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { queryOf, useAddress } from '../parts/address';
import { Tag } from '../parts/badges';
import { ChartView } from '../parts/chart-view';
import { DataTable } from '../parts/data-table';
import { Card } from '../parts/page';
import { Empty, Notice, Sentences } from '../parts/states';
import { useUnits } from '../shell/units';
import { ROLE_LABELS } from './column-roles';
import type { ImportPlace } from './place';
import type { Import, Report } from './preview';
import { changeOnPage, nameOnPage, onPage } from './report-wording';

type Finding = Report['findings'][number] & { label: string };
type Reading = Report['tables'][number];

const FIRST_SHOWN = 15;
const SEVERITY_COLOURS = { error: 'red', warning: 'yellow', note: 'gray' };

const CURVE_NAMES = { head_m: 'head', efficiency_pct: 'efficiency', power_kw: 'power', npshr_m: 'NPSHr' };

function curveOf({ quantity, impellerMm }: Finding, units: UnitSystem): string {
  if (!quantity) return '';
  return `${CURVE_NAMES[quantity]} curve${impellerMm ? ` of the ${impellerSize(impellerMm, units)} impeller` : ''}`;
}

const placeOf = ({ file, sheet, page, row }: Pick<Finding, 'file' | 'sheet' | 'page' | 'row'>): string =>
  [file, sheet && `sheet ${sheet}`, page && `page ${page}`, row && `row ${row}`].filter(Boolean).join(', ');

function Findings({
  findings,
  total,
  onShow,
}: {
  findings: Finding[];
  total: number;
  onShow: (pumpId: string) => void;
}): ReactNode {
  const [count, setCount] = useState(FIRST_SHOWN);
  const units = useUnits();
  const detail = (finding: Finding): ReactNode => {
    const { pump, pumpId, message, quantity } = finding;
    return (
      <>
        {pump && pumpId && (
          <>
            <Anchor
              component="button"
              type="button"
              underline="always"
              ta="left"
              onClick={() => onShow(pumpId)}
            >
              {pump}
            </Anchor>
            {quantity ? ', ' : ': '}
          </>
        )}
        {quantity && (
          <>
            <b>{curveOf(finding, units)}</b>:{' '}
          </>
        )}
        {message}
        <Text size="xs" c="dimmed">
          {placeOf(finding)}
        </Text>
      </>
    );
  };
  return (
    <Card
      title="Findings"
      about={total > findings.length && `${grouped(findings.length)} of ${grouped(total)} are listed.`}
    >
      {findings.length === 0 ? (
        <Empty>Nothing is wrong or doubtful.</Empty>
      ) : (
        <DataTable
          label="Findings"
          rows={findings.slice(0, count)}
          columns={[
            {
              heading: 'Kind',
              cell: ({ severity, label }) => (
                <Tag color={SEVERITY_COLOURS[severity]}>
                  {label} {inWords(severity)}
                </Tag>
              ),
            },
            { heading: 'Finding', cell: detail },
          ]}
        />
      )}
      {count < findings.length && (
        <Button variant="default" size="xs" mr="auto" onClick={() => setCount(findings.length)}>
          Show all {findings.length}
        </Button>
      )}
    </Card>
  );
}

function Curves({
  pumps,
  findings,
  place,
}: {
  pumps: Report['pumps'];
  findings: Finding[];
  place: ImportPlace;
}): ReactNode {
  const units = useUnits();
  const [{ pump: pumpId }, change] = useAddress();
  // A bid may offer one model for several services.
  const keys = pumps.map((each, at) =>
    pumps.findIndex((other) => other.pumpId === each.pumpId) === at ? each.pumpId : `${each.pumpId}.${at}`,
  );
  const chosen = Math.max(0, keys.indexOf(pumpId ?? ''));
  const pump = pumps[chosen];
  if (!pump)
    return (
      <Card title="Curves">
        <Empty>No pump has been read yet.</Empty>
      </Card>
    );
  const own = findings.filter((finding) => finding.pumpId === pump.pumpId);
  const { changes = [], refusedCurves = [] } = pump;
  // A refused curve stands in place of the catalog's own.
  const kept = pump.curves?.filter(
    (curve) =>
      !refusedCurves.some((each) => each.quantity === curve.quantity && each.impellerMm === curve.impellerMm),
  );
  const curves =
    kept && [...kept, ...refusedCurves].sort((a, b) => (b.impellerMm ?? 0) - (a.impellerMm ?? 0));
  return (
    <Card title="Curves" about="As they were read. Findings are marked with their numbers.">
      <NativeSelect
        aria-label="Pump"
        data={pumps.map((each, at) => ({
          value: keys[at]!,
          label: `${nameOnPage(each)}${place.isCatalog || each.status === 'faulty' ? `: ${each.status}` : ''}${each.inDoubt ? ', in doubt' : ''}`,
        }))}
        value={keys[chosen]}
        onChange={({ target }) => change({ pump: target.value })}
      />
      {pump.inDoubt && (
        <Notice color="red" title="In doubt">
          <Sentences of={pump.doubts.map((doubt) => onPage(doubt, units))} />
        </Notice>
      )}
      {changes.length > 0 && (
        <Notice color="blue" title="Against the catalog">
          <Sentences of={changes.map((each) => changeOnPage(each, units))} />
        </Notice>
      )}
      {curves ? (
        <ChartView
          draw={(width) =>
            publishedChart({ name: nameOnPage(pump), curves, findings: own }, { width, units })
          }
        />
      ) : (
        <Empty>Only the first pumps of an import are drawn.</Empty>
      )}
    </Card>
  );
}

function columnsOf({ columns }: Reading): string {
  const words = columns.map(({ column, header, role, unit, unitFrom }) => {
    const inUnit = unit ? ` in ${unit}${unitFrom === 'values' ? ' (judged by its values)' : ''}` : '';
    return role ? `${column}: ${ROLE_LABELS[role]}${inUnit}` : `${column}: “${header}” left out`;
  });
  return words.join(' · ');
}

export function ReportView({
  report,
  affected,
  place,
}: {
  report: Report;
  affected: Import['affected'];
  place: ImportPlace;
}): ReactNode {
  const [, change] = useAddress();
  const units = useUnits();
  const findings = report.findings.map((finding, i) => ({
    ...finding,
    message: onPage(finding.message, units),
    label: `#${i + 1}`,
  }));
  const { errors, warnings, notes } = report.counts;
  return (
    <div className="columns">
      <Findings findings={findings} total={errors + warnings + notes} onShow={(pump) => change({ pump })} />
      <div className="tall">
        <Curves pumps={report.pumps} findings={findings} place={place} />
      </div>
      <Stack>
        {affected && affected.total > 0 && (
          <Card
            title="Stored shortlists with a changed pump"
            about={`${counted(affected.total, 'shortlist')}. Each keeps its result, and says that the catalog has changed.`}
          >
            <DataTable
              label="Stored shortlists"
              rows={affected.items.slice(0, FIRST_SHOWN)}
              columns={[
                {
                  heading: 'Service',
                  cell: ({ evaluationId, plant, tag }) => (
                    <Anchor component={Link} to={`/plants/${evaluationId}${queryOf({ service: tag })}`}>
                      {plant}, {tag}
                    </Anchor>
                  ),
                },
                { heading: 'Team', cell: ({ team }) => team },
              ]}
            />
          </Card>
        )}
        {report.tables.length > 0 && (
          <Card title="How each table was read">
            <DataTable
              label="Tables"
              rows={report.tables}
              columns={[
                {
                  heading: 'Table',
                  cell: (table) => (
                    <>
                      {placeOf(table)}
                      <Text size="xs" c="dimmed">
                        {columnsOf(table)}
                      </Text>
                    </>
                  ),
                },
                { heading: 'Layout', cell: ({ layout }) => inWords(layout) },
                { heading: 'Points', numeric: true, cell: ({ points }) => grouped(points) },
              ]}
            />
          </Card>
        )}
      </Stack>
    </div>
  );
}
