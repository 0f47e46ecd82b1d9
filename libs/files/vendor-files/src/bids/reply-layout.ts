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
