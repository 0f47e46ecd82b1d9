import { keyOf, pageAt, withDraft } from './draft';

const tracing = (page: number, model: string) => ({ page, pump: { model }, axes: [], curves: [] });
const importOf = (...pages: [file: string, page: number, model?: string][]) =>
  ({
    report: {
      pages: pages.map(([file, page, model = 'read']) => ({ file, page, tracing: tracing(page, model) })),
    },
  }) as Parameters<typeof withDraft>[0];
const draftOf = (file: string, page: number) => ({ [keyOf({ file, page })]: tracing(page, 'new') });

it("adds a draft to the earlier corrections, and keeps the file's answers", () => {
  const found = importOf(['a.pdf', 1, 'old'], ['a.pdf', 2, 'old'], ['a.pdf', 3]);
  const tracings = [tracing(1, 'old'), tracing(2, 'old')];
  const expected = [tracing(1, 'old'), tracing(2, 'new')];
  expect(withDraft(found, { vendor: 'V', tracings }, draftOf('a.pdf', 2))).toEqual({
    vendor: 'V',
    files: { 'a.pdf': { tracings: expected } },
  });
  const sent = withDraft(found, { files: { 'a.pdf': { speed: 1450, tracings } } }, draftOf('a.pdf', 2));
  expect(sent).toEqual({ files: { 'a.pdf': { speed: 1450, tracings: expected } } });
  expect(pageAt('files.a.pdf.tracings[1].axes[0]', sent)).toBe('a.pdf, page 2');
});

it("keeps a picture's tracing from a file of the same name in an archive", () => {
  const { files } = withDraft(importOf(['b.zip/a.png', 1], ['a.png', 1]), {}, draftOf('a.png', 1));
  expect(Object.entries(files)).toEqual([
    ['a.png', { tracings: [tracing(1, 'new')] }],
    ['b.zip/a.png', { tracings: [] }],
  ]);
});
