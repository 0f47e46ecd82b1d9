import { searchKey } from './search-key';

it.each([
  ['P-101', 'p101'],
  [' p\u00a0101 ', 'p101'],
  ['Ｐ–１０１ A/B', 'p101ab'],
  ['Süd', 'sud'],
  ['Su\u0308d', 'sud'],
  ['Straße', 'strasse'],
  ['Łódź Ørsted İzmir', 'lodzorstedizmir'],
  ['ΟΔΌΣ οδός', 'οδοσοδοσ'],
  ['ポンプ 펌프', 'ポンプ펌프'],
  ['50%_1.5', '50%_1.5'],
])('gives %j the key %j', (text, key) => {
  expect(searchKey(text)).toBe(key);
});
