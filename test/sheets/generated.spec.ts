import { differences, pictureSheet, vectorSheet } from './generator';
import { read } from './sheet.fixture';

const MINUTES = 60_000;

async function outcomesOf(draw, count: number, tolerance: number) {
  const outcomes = [];
  for (let seed = 1; seed <= count; seed++) {
    const sheet = await draw(seed);
    const { report, revisions } = await read(sheet.file, sheet.options);
    const { wrong, missing, wrongData } = differences(
      sheet,
      revisions.map(({ data }) => data),
      tolerance,
    );
    const isLeftOut = report.pages.some(({ status }) => status === 'needs-help');
    const stored = revisions.filter(({ doubts }) => !doubts);
    outcomes.push({
      seed,
      faults: [...wrong, ...missing, ...wrongData],
      isFlagged: !report.accepted || report.counts.inDoubt > 0 || isLeftOut,
      // The pumps of a file's other pages may be sound, and must be.
      wrongInSilence: differences(
        sheet,
        stored.map(({ data }) => data),
        tolerance,
      ).wrong,
      sure: stored.length,
    });
  }
  return outcomes;
}

describe('200 sheets that are drawn with paths', () => {
  let outcomes;
  beforeAll(async () => void (outcomes = await outcomesOf(vectorSheet, 200, 0.005)), 15 * MINUTES);

  it('reads at least 95 % within 0.5 %, with no question and no doubt', () => {
    const failed = outcomes.filter(({ faults, isFlagged }) => faults.length > 0 || isFlagged);
    expect(failed.slice(10)).toEqual([]);
  });

  it('reads none wrongly without a question or a doubt', () => {
    expect(
      outcomes.filter(
        ({ faults, isFlagged, wrongInSilence }) =>
          (faults.length > 0 && !isFlagged) || wrongInSilence.length > 0,
      ),
    ).toEqual([]);
  });
});

describe('50 pictures and scans', () => {
  let outcomes;
  beforeAll(async () => void (outcomes = await outcomesOf(pictureSheet, 50, 0.02)), 30 * MINUTES);

  it('reads at least 80 % within 2 %', () => {
    expect(outcomes.filter(({ faults }) => faults.length > 0).slice(10)).toEqual([]);
  });

  it('leaves every pump in doubt', () => {
    expect(outcomes.filter(({ sure }) => sure > 0)).toEqual([]);
  });
});
