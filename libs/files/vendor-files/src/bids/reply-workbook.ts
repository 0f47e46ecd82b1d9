// The form that a vendor fills in. Of a service it shows only the duty and what is asked of the pump.
import { describeDuty, type Project, type Service } from '@pumpselect/selection';
import { type OutputCell, type OutputSheet, writeWorkbook } from '@pumpselect/tables';
import { formatNumber, type Measure, toDisplay, unitOf } from '@pumpselect/units';
import { CURVE_TITLE, GUIDE_SHEET, QUOTATION_LINES, QUOTATION_SHEET, REPLY_HEADERS } from './reply-layout';

interface EnquiryHeading {
  name: string;
  plant: string;
  project: Project;
}

const COLUMNS = [
  { header: REPLY_HEADERS.item, width: 32 },
  { header: REPLY_HEADERS.answer, width: 26 },
  { header: REPLY_HEADERS.unit, width: 16 },
  { header: REPLY_HEADERS.asked, width: 40, wrap: true },
  { header: REPLY_HEADERS.help, width: 64, wrap: true },
];

const STEPS = [
  `On the sheet "${QUOTATION_SHEET}", give your company's name and the terms that hold for all pumps.`,
  `Each pump has a sheet named after its tag. Fill in the column "${REPLY_HEADERS.answer}", and the curve below it. Leave the sheet as it is if you do not quote for that tag.`,
  'Give the price and the figures of one pump. The rated figures are those that you guarantee.',
  'For an alternative, copy the sheet and fill in the copy. Keep its tag.',
  `To use another unit, change it in the column "${REPLY_HEADERS.unit}" or in the curve's header. You may add rows.`,
  'Send this workbook back as XLSX. It is read by a program, so keep the labels and write one figure in a cell.',
];

function guide({ name, plant, project }: EnquiryHeading): OutputSheet {
  const about = [
    ['Enquiry', name],
    ['Plant', plant],
    ['Project', project.number],
    ['Revision', project.revision],
    ['Prepared by', project.preparedBy],
    ['Checked by', project.checkedBy],
  ];
  return {
    name: GUIDE_SHEET,
    columns: [
      { header: 'Request for quotation', width: 24 },
      { header: '', width: 110, wrap: true },
    ],
    rows: [...about.filter(([, value]) => value), [], ...STEPS.map((step, at) => [`Step ${at + 1}`, step])],
  };
}

const QUOTATION: OutputSheet = {
  name: QUOTATION_SHEET,
  columns: COLUMNS,
  rows: QUOTATION_LINES.map(([label, help]) => [label, null, null, null, help]),
};

function tagSheet(service: Service): OutputSheet {
  const { tag, units, rules, arrangement } = service;
  const { duty, fluid, cases } = describeDuty(service);
  const points = [duty, ...cases];
  const lowestNpsha = Math.min(...points.map(({ npshaM }) => npshaM));
  const highestHead = Math.max(...points.map(({ headM }) => headM));
  const hottest = service.ranges.temperatureC?.max;
  const unit = (measure: Measure): string => unitOf(measure, units);
  const shown = (value: number, measure: Measure): string =>
    `${Number(formatNumber(toDisplay(value, measure, units), 2))} ${unit(measure)}`;
  const together = (most: number): string => (most > 1 ? `, from up to ${most} pumps together` : '');
  const inOtherCase = (word: string, worst: number, atDuty: number, measure: Measure): string =>
    shown(worst, measure) === shown(atDuty, measure)
      ? ''
      : `; ${word} ${shown(worst, measure)} in another case`;
  // What is asked starts with words, so that it is no figure wherever a vendor moves it.
  const rows: OutputCell[][] = [
    ['Tag', tag, null, null, 'Do not change it.'],
    ['Model', null, null, null, 'Required, if you quote for this tag.'],
    ['Speed', null, 'rpm', null, 'That of the curve below.'],
    ['Stages', null, null, null, 'Empty for one stage.'],
    ['Impeller', null, unit('diameter'), null, 'The diameter that you offer.'],
    [
      'Rated flow',
      null,
      unit('flow'),
      `a duty of ${shown(duty.flowM3h, 'flow')}${together(arrangement.maxParallel)}`,
      'Guaranteed, of one pump.',
    ],
    [
      'Rated head',
      null,
      unit('head'),
      `a duty of ${shown(duty.headM, 'head')}${together(arrangement.maxSeries)}${inOtherCase('up to', highestHead, duty.headM, 'head')}`,
      'Guaranteed, at the rated flow.',
    ],
    ['Rated efficiency', null, '%', null, 'Guaranteed, of the pump without its motor.'],
    [
      'Rated NPSHr',
      null,
      unit('head'),
      `a margin below the NPSHa of ${shown(duty.npshaM, 'head')}${inOtherCase('down to', lowestNpsha, duty.npshaM, 'head')}`,
      'Guaranteed, for a head drop of 3 %.',
    ],
    [
      'Test grade',
      null,
      null,
      rules.testGrade && `a grade no looser than ${rules.testGrade}`,
      'Of ISO 9906: 1U, 1E, 1B, 2U, 2B or 3B.',
    ],
    ['Motor rating', null, unit('power'), null, 'The power on its nameplate.'],
    ['Material', null, null, null, 'Of the casing, such as cast iron or CF8M.'],
    ['Seal', null, null, null, 'Such as single cartridge.'],
    ['Max pressure', null, unit('pressure'), null, "The casing's rating, gauge."],
    ['Min temperature', null, unit('temperature'), null, 'The lowest that the pump is rated for.'],
    [
      'Max temperature',
      null,
      unit('temperature'),
      fluid.temperatureC === null
        ? null
        : `a duty at ${shown(fluid.temperatureC, 'temperature')}${inOtherCase('up to', hottest ?? fluid.temperatureC, fluid.temperatureC, 'temperature')}`,
      'The highest that the pump is rated for.',
    ],
    ['Min flow', null, unit('flow'), null, 'The lowest continuous flow.'],
    ['Suction size', null, unit('diameter'), null, "The nozzle's nominal size."],
    ['Discharge size', null, unit('diameter'), null, "The nozzle's nominal size."],
    ['Price', null, null, null, 'Of one pump with its motor, with no thousands mark.'],
    ['Lead time', null, 'weeks', null, 'From the order.'],
    [],
    [
      CURVE_TITLE,
      null,
      null,
      null,
      'Below the next row, five points or more from shut-off to the end of the curve, for the impeller that you offer.',
    ],
    [`Flow (${unit('flow')})`, `Head (${unit('head')})`, 'Efficiency (%)', `NPSHr (${unit('head')})`],
  ];
  return { name: tag, columns: COLUMNS, rows, headerRows: [rows.length - 1] };
}

/** A workbook that `readBid` reads when it comes back. The sheets `before` are for the vendor to read only. */
export function replyWorkbook(
  enquiry: EnquiryHeading,
  services: Service[],
  before: OutputSheet[] = [],
): AsyncIterable<Uint8Array> {
  return writeWorkbook([guide(enquiry), ...before, QUOTATION, ...services.map(tagSheet)]);
}
