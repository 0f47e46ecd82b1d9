import type { PumpData, PumpRevision } from '@pumpselect/curves';
import { describePlace } from '@pumpselect/tables';
import type { Findings } from '../report/findings';
import { curveName } from '../report/wording';
import type { DraftPump } from './drafts';

const GUESSED_NPSHR = 'its NPSHr is from a column that only its shape shows to be one';
const OF_READING = new RegExp(`, page \\d+: |${GUESSED_NPSHR}`);

/**
 * What could not be settled as its files were read. No check of the curves would find that again, so the stored pump's
 * doubts of this kind last for as long as any of its curves is kept.
 */
export function doubtsOfReading(
  { pages, subject, guessedNpshr }: DraftPump,
  stored: PumpRevision | undefined,
  brought: PumpData,
  findings: Findings,
): string[] {
  const replaced = new Set(brought.curves.map(curveName));
  const keepsACurve = stored?.data.curves.some((curve) => !replaced.has(curveName(curve)));
  const doubts = (keepsACurve && stored?.doubts?.filter((doubt) => OF_READING.test(doubt))) || [];
  for (const { file, page, doubts: own } of pages) {
    for (const doubt of own) {
      findings.warn('page-in-doubt', doubt, { ...subject, file, page });
      doubts.push(`${describePlace({ file, page })}: ${doubt}`);
    }
  }
  if (guessedNpshr) doubts.push(`${describePlace(guessedNpshr)}: ${GUESSED_NPSHR}`);
  return [...new Set(doubts)];
}
