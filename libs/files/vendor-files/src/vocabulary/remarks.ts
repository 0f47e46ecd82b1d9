// Remarks that have the shape of a model, letters and a number, but are known to be something else.

const MARKS = `EN DIN ISO API ANSI ASME ASTM IEC NEMA NFPA BS UNI VDMA ATEX IP IE PN DN NPS Class RAL PO RFQ Lot Frame
  Grade Zone Option`;
const MONTHS = `January February March April May June July August September October November December
  Jan Feb Mar Apr Jun Jul Aug Sept? Oct Nov Dec Januar Februar März Mai Juni Juli Oktober Dezember Stand Ausgabe Edition`;

const anyOf = (list: string): string => `(?:${list.trim().split(/\s+/).join('|')})`;

const REMARKS = [
  // `EN 733` and `DN 65 / DN 50`; but `EN 32-160` is a pump's size.
  new RegExp(
    String.raw`^(?:(?:${anyOf(MARKS)}[ .-]{0,2}){1,3}\d{1,6}(?:-\d|:\d{4}|[A-Z])?(?:[ /]+|$)){1,3}$`,
    'i',
  ),
  new RegExp(String.raw`^(?:\d\d?\.? )?${anyOf(MONTHS)}\.? (?:\d\d?[ /])?(?:19|20)\d\d$`, 'i'),
  // `3~ 400 V / 50 Hz`.
  /^(?:[13] ?(?:~|x|×|ph) ?)?\d{3}(?:[/-]\d{3})? ?V[ /]*(?:[56]0 ?Hz)?$/i,
  // `Water 20 °C`.
  /^\D*\d[\d.,]* ?(?:[°º] ?[CF]|bar|psi|cSt|cP)$|^\D* at \d+ ?[CF]$/,
  // `Duty point 220 gpm` and `20 hp`.
  /^\D*\d[\d.,]* ?(?:m[3³]\/h|l\/s|l\/min|i?gpm)$|^[\d.,]+ ?(?:kW|hp)$/i,
  // The tag of a pair of pumps.
  /^P-?\d+ ?A\/B$/,
  /^©/,
];

/** A standard, a rating, a date, a supply or a condition of the test. */
export function isKnownRemark(text: string): boolean {
  return text.length <= 60 && REMARKS.some((remark) => remark.test(text));
}
