import { correctionsOf, haveSameLayout, withCorrections } from './corrections';
import { withAxis, withNewAxis, withNoneUsed, withoutAxis, withShown } from './edits';
import type { PageTracing } from './tracing';
import { axis, LAYOUT, line, page } from './tracing.fixture';

const carried = (after: PageTracing, other: PageTracing, before = page(1)) =>
  withCorrections(other, correctionsOf(before, after, LAYOUT));

it('knows a layout by the size of its page and the places of its charts', () => {
  const moved = (by: number) => ({
    ...LAYOUT,
    frames: LAYOUT.frames.map((frame) => ({ ...frame, bottom: frame.bottom + by })).toReversed(),
  });
  expect(haveSameLayout(LAYOUT, moved(5))).toBe(true);
  expect(haveSameLayout(LAYOUT, moved(60))).toBe(false);
  expect(haveSameLayout(LAYOUT, { ...LAYOUT, width: 620 })).toBe(false);
  expect(haveSameLayout(LAYOUT, { ...LAYOUT, frames: LAYOUT.frames.slice(1) })).toBe(false);
  expect(haveSameLayout({ ...LAYOUT, frames: [] }, { ...LAYOUT, frames: [] })).toBe(false);
});

it('carries a unit over, to the axis in the same place, and the page is no longer seen', () => {
  const other = { ...withoutAxis(page(2), 0), seen: true };
  const result = carried({ ...withAxis(page(1), 3, { unit: 'cv' }), seen: true }, other);
  expect(result.axes.map(({ unit }) => unit)).toEqual(['m', 'm3/h', 'cv']);
  expect(result.seen).toBeUndefined();
});

it('does not bring back a page that was left out', () => {
  const other = { ...withNoneUsed(page(2)), seen: true };
  expect(carried({ ...page(1), pump: { vendor: 'Acme' } }, other)).toBe(other);
});

it('leaves a unit that a page reads otherwise', () => {
  const other = withAxis(page(2), 3, { unit: 'kW' });
  expect(carried(withAxis(page(1), 3, { unit: 'cv' }), other)).toBe(other);
});

it.each([50, 80])("never changes a page's own axis numbers, such as a top of %i m", (top) => {
  const other = page(2, top);
  expect(carried(withAxis(page(1), 1, { to: { at: 100, value: 60 } }), other)).toBe(other);
  expect(carried(page(1, 60), other, withoutAxis(page(1), 1))).toBe(other);
});

it('offers a new axis to a page that has none there, though not as a general correction', () => {
  const added = axis('efficiency', '%', 500, [400, 100], 100);
  const corrections = correctionsOf(page(1), withNewAxis(page(1), added), LAYOUT);
  const general = corrections.filter(({ isGeneral }) => isGeneral);
  expect(withCorrections(page(2), general).axes).toHaveLength(4);
  expect(withCorrections(page(2), corrections).axes.at(-1)).toEqual(added);
});

it('gives the vendor to all, and keeps the model and the speed that a page has', () => {
  const after = { ...page(1), pump: { vendor: 'Acme', model: 'Mended', speedRpm: 1450 } };
  expect(carried(after, page(2)).pump).toEqual({ vendor: 'Acme', model: 'M2', speedRpm: 1450 });
  const other = { ...page(2), pump: { model: 'M1', speedRpm: 2900 } };
  expect(carried(after, other).pump).toEqual({ vendor: 'Acme', model: 'M1', speedRpm: 2900 });
});

it('picks the same line of a chart that has the same lines, and of no other', () => {
  const after = withShown(withShown(page(1), 1, undefined), 2, 'power');
  const other = { ...page(2), curves: page(2).curves.toReversed() };
  expect(carried(after, other).curves.map(({ shows }) => shows)).toEqual(['power', undefined, 'head']);
  const fuller = { ...page(2), curves: [...page(2).curves, line(600)] };
  expect(carried(after, fuller)).toBe(fuller);
});
