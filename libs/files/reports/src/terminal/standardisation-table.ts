import { formatNumber } from '@pumpselect/hydraulics';
import type {
  ServiceAssignment,
  StandardisationResult,
  StandardisationTotals,
} from '@pumpselect/standardisation';
import {
  cautionsOf,
  configurationOf,
  describeRequest,
  grouped,
  money,
  pumpName,
  serviceName,
} from '@pumpselect/wording';
import { joined, tableLines, type TerminalColumn, wrapped } from './layout';

const WIDTH = 100;
const text = (...heading: string[]): TerminalColumn => ({ heading });
const number = (...heading: string[]): TerminalColumn => ({ heading, align: 'right' });
const ENERGY = number('Energy', 'kWh/year');
const WORST_LOSS = number('Worst loss', 'points');

function table(columns: TerminalColumn[], rows: string[][]): string[] {
  return rows.length > 0 ? tableLines(columns, rows) : [];
}

function totalsRow(label: string, totals: StandardisationTotals | null): string[][] {
  if (!totals) return [];
  const { models, vendors, energyKwhPerYear, worstLossPct, cost, currency } = totals;
  const counts = [models, vendors, energyKwhPerYear].map(grouped);
  return [[label, ...counts, formatNumber(worstLossPct, 1), money(cost, currency)]];
}

/** Each message once, with the services that it is about. */
function cautionLines(
  assignment: readonly ServiceAssignment[],
  nameOf: (service: ServiceAssignment) => string,
): string[] {
  const services = new Map<string, string[]>();
  for (const choice of assignment) {
    for (const { message } of [...cautionsOf(choice.offer), ...(choice.warnings ?? [])]) {
      services.set(message, [...(services.get(message) ?? []), nameOf(choice)]);
    }
  }
  const lines = [...services].flatMap(([message, names]) =>
    wrapped(`${names.join('; ')}: ${message}`, WIDTH, 'To check: '),
  );
  return lines.length > 0 ? [...lines, 'The JSON format gives every check of each choice.'] : [];
}

export function standardisationTable(result: StandardisationResult): string {
  const { message, totals, baseline, models, assignment, unassigned, tradeOff } = result;
  const plants = new Set([...assignment, ...unassigned].map(({ plant }) => plant));
  const nameOf = (service: { plant: string; tag: string }): string => serviceName(service, plants.size > 1);
  return joined([
    [...wrapped(message, WIDTH), ...wrapped(describeRequest(result.request), WIDTH)],
    table(
      [text(''), number('Models'), number('Vendors'), ENERGY, WORST_LOSS, number('Life-cycle cost')],
      [...totalsRow('Standardised', totals), ...totalsRow('Best for each service', baseline)],
    ),
    table(
      [text('Model'), number('Speed', 'rpm'), number('Services'), number('Pumps')],
      models.map((model) => [pumpName(model), ...[model.speedRpm, model.services, model.pumps].map(grouped)]),
    ),
    table(
      [
        text('Service'),
        text('Pump'),
        text('Configuration'),
        number('Net eff', '%'),
        number('Loss', 'points'),
      ],
      assignment.map((service) => [
        nameOf(service),
        pumpName(service.offer),
        configurationOf(service.offer, service.offer.units),
        formatNumber(service.offer.efficiencyPct, 1),
        formatNumber(service.efficiencyLossPct, 1),
      ]),
    ),
    cautionLines(assignment, nameOf),
    unassigned.flatMap((service) => wrapped(`${nameOf(service)}: ${service.reason}`, WIDTH, 'Left out: ')),
    table(
      [number('Trade-off:', 'models'), ENERGY, WORST_LOSS],
      tradeOff.map((point) => [
        grouped(point.models),
        grouped(point.energyKwhPerYear),
        formatNumber(point.worstLossPct, 1),
      ]),
    ),
  ]);
}
