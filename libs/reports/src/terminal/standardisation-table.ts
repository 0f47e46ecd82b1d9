import { configurationOf, grouped, money, pumpName } from '@pumpselect/charts';
import { formatNumber } from '@pumpselect/hydraulics';
import type { StandardisationResult, StandardisationTotals } from '@pumpselect/standardisation';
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

export function standardisationTable(result: StandardisationResult): string {
  const { message, totals, baseline, models, assignment, unassigned, tradeOff } = result;
  const plants = new Set([...assignment, ...unassigned].map(({ plant }) => plant));
  const serviceName = ({ plant, tag }: { plant: string; tag: string }): string =>
    plants.size > 1 ? `${plant}, ${tag}` : tag;
  return joined([
    wrapped(message, WIDTH),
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
        serviceName(service),
        pumpName(service.offer),
        configurationOf(service.offer, service.offer.units),
        formatNumber(service.offer.efficiencyPct, 1),
        formatNumber(service.efficiencyLossPct, 1),
      ]),
    ),
    unassigned.flatMap((service) =>
      wrapped(`${serviceName(service)}: ${service.reason}`, WIDTH, 'Left out: '),
    ),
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
