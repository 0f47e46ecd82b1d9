import { hasAnswers, keptAnswers } from './kept-answers';

const [litres, feet] = [{ flowUnit: 'l/s' }, { headUnit: 'ft' }];
const filesOf = (files: object, oldNames: string[], newNames: string[]) =>
  keptAnswers({ files: { ...files } }, oldNames, newNames).files;

it('keeps the answers, but no tracing and no confirmation, even under the same name', () => {
  const options = {
    vendor: 'Acme',
    confirm: true,
    tracings: [{}],
    files: { 'a.png': { ...litres, tracings: [{}] } },
  };
  expect(keptAnswers(options, ['a.png'], ['a.png'])).toEqual({ vendor: 'Acme', files: { 'a.png': litres } });
  expect(hasAnswers(keptAnswers({ files: { 'a.png': { tracings: [{}] } } }, ['a.png'], ['a.png']))).toBe(
    false,
  );
});

it("takes a file's own answers to its new name", () => {
  expect(filesOf({ 'a.csv': litres, 'b (1).csv': feet }, ['a.csv', 'b (1).csv'], ['a.csv', 'c.csv'])).toEqual(
    {
      'a.csv': litres,
      'c.csv': feet,
    },
  );
  expect(filesOf({ 'a.zip/x.csv': litres, 'NPSH*': feet }, ['a.zip'], ['b.zip'])).toEqual({
    'b.zip/x.csv': litres,
    'NPSH*': feet,
  });
});

it('does not guess which of several files a new name stands for', () => {
  expect(filesOf({ 'a.csv': litres, 'b.csv': feet }, ['a.csv', 'b.csv'], ['c.csv'])).toBeUndefined();
  expect(filesOf({ 'a.csv': litres, 'b.csv': feet }, ['a.csv', 'b.csv'], ['b.csv'])).toEqual({
    'b.csv': feet,
  });
});
