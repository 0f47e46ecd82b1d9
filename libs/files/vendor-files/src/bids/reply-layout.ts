// What the writer and the reader of the reply workbook agree on.
export const GUIDE_SHEET = 'Read me';
export const QUOTATION_SHEET = 'Quotation';
export const PROCESS_SHEET = 'Process data';

/** The first row of every sheet that a vendor fills in. */
export const REPLY_HEADERS = {
  item: 'Item',
  answer: 'Your offer',
  unit: 'Unit',
  asked: 'We ask for',
  help: 'How to fill it in',
};

/** Above the header of a tag's curve. */
export const CURVE_TITLE = 'Curve of one pump, on cold water';

/** The lines of the sheet that holds for all tags, each with its help. */
export const QUOTATION_LINES = [
  ['Vendor', "Your company's name. Required."],
  ['Quotation No', 'With its revision.'],
  ['Currency', 'Its three-letter code, such as EUR or USD.'],
  ['Valid until', 'The last day, as year-month-day.'],
] as const;
