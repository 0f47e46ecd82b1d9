import { plainWords, splitHeader } from './header';

const isUnit = (text: string) => ['m³/h', 'm3h', 'm3_h', 'bar(a)', '%', 'in', 'US gpm', 'gpm'].includes(text);

it.each([
  ['Flow (m³/h)', 'Flow', 'm³/h'],
  ['Flow\n[m³/h]', 'Flow', 'm³/h'],
  ['Flow, m³/h', 'Flow', 'm³/h'],
  ['Flow in m³/h', 'Flow', 'm³/h'],
  ['Q / m³/h', 'Q', 'm³/h'],
  ['min_flow_m3h', 'min_flow', 'm3h'],
  ['Flow US gpm', 'Flow', 'US gpm'],
  ['Bore in', 'Bore', 'in'],
  ['Eff%', 'Eff', '%'],
  ['Pressure bar(a)', 'Pressure', 'bar(a)'],
  ['Pressure (bar(a))', 'Pressure', 'bar(a)'],
  ['Flow (furlongs)', 'Flow', 'furlongs'],
  ['Name, first', 'Name, first', undefined],
])('splits %j', (header, name, unit) => expect(splitHeader(header, isUnit)).toEqual({ name, unit }));

it('writes words plainly', () => expect(plainWords(' Förder-Höhe_Maß ')).toBe('forder hohe mass'));
