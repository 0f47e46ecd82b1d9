import { type Cell, plainWords } from '@pumpselect/tables';
import { quoted } from '../report/wording';
import { TermFault } from './terms';

const LANGUAGES = ['en', 'de', 'it', 'es', 'fr', 'pt'];
const [FIRST_YEAR, LAST_YEAR] = [2000, 2099];
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
const DAY_MS = 86_400_000;
const MEND = 'write the last day as year-month-day, such as 2027-03-31';
const PERIOD =
  /^\D*\d{1,3} ?(?:calendar |working )?(?:days?|weeks?|months?|tage?|wochen?|monate?|giorni|dias|jours|mesi|meses|mois)\b/;
const FILLERS =
  /\b(?:until|till|bis|the|of|de|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\b|(?<=\d)(?:st|nd|rd|th|er)\b/g;

let monthNames: string[][] | undefined;

/** From 1, by its name or the start of it. */
function monthNamed(word: string): number | undefined {
  monthNames ??= Array.from({ length: 12 }, (_, month) =>
    LANGUAGES.map((language) =>
      plainWords(new Date(2001, month, 15).toLocaleString(language, { month: 'long' })),
    ),
  );
  const fitting = monthNames.flatMap((names, at) =>
    names.some((name) => name.startsWith(word)) ? at + 1 : [],
  );
  return word.length >= 3 && fitting.length === 1 ? fitting[0] : undefined;
}

function dayOf(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= FIRST_YEAR && year <= LAST_YEAR ? date.toISOString().slice(0, 10) : undefined;
}

/** Every day that the text can mean. With points between its numbers, the day comes first. */
function daysMeant(text: string): (string | undefined)[] {
  const [, year, month, day] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ][\d:.]+Z?)?$/.exec(text) ?? [];
  if (year) return [dayOf(Number(year), Number(month), Number(day))];
  const [, a, mark, b, end] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|(?<=\.)\d\d)$/.exec(text) ?? [];
  if (end) {
    const inYear = Number(end.padStart(4, '20'));
    const dayFirst = dayOf(inYear, Number(b), Number(a));
    return mark === '.' ? [dayFirst] : [dayFirst, dayOf(inYear, Number(a), Number(b))];
  }
  // A workbook's date that has lost its format.
  if (/^\d{5}$/.test(text)) return daysMeant(new Date(EXCEL_EPOCH + Number(text) * DAY_MS).toISOString());
  const words = plainWords(text).replace(FILLERS, '').trim().split(/ +/);
  const [name] = words.filter((word) => /^\D+$/.test(word));
  const [first, last] = words.filter((word) => /^\d+$/.test(word)).map(Number);
  const named = words.length === 3 && name ? monthNamed(name) : undefined;
  return named && first && last ? [first > 31 ? dayOf(first, named, last) : dayOf(last, named, first)] : [];
}

/** As `2027-03-31`. */
export function readLastDay(cell: Cell): string {
  const text = String(cell).trim();
  const [day, other] = new Set(daysMeant(text).filter(Boolean));
  if (other)
    throw new TermFault(
      `${quoted(cell)} could be ${day} or ${other}; write the one that is meant in that form`,
    );
  if (day) return day;
  if (PERIOD.test(plainWords(text)) || /^(?:\D*|\d{1,3})$/.test(text))
    throw new TermFault(`${quoted(cell)} names no day; ${MEND}`, 'left-out');
  throw new TermFault(`${quoted(cell)} is not a date; ${MEND}`);
}
