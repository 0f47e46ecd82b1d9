import { MATERIALS, readMaterial } from './materials';

it.each([
  ['316', 'stainless-steel', '316'],
  ['SS316L', 'stainless-steel', '316'],
  ['AISI 304', 'stainless-steel', '304'],
  ['1.4408', 'stainless-steel', '316'],
  ['ASTM A351 Gr. CF8M', 'stainless-steel', '316'],
  ['Aço inoxidável', 'stainless-steel', undefined],
  ['SS 410', 'chrome-steel', undefined],
  ['A216 WCB', 'carbon-steel', undefined],
  ['Cast steel 1.4408', 'stainless-steel', '316'],
  ['ASTM A48 Class 30', 'cast-iron', undefined],
  ['A536 65-45-12', 'ductile-iron', undefined],
  ['A890 Gr 5A', 'duplex', 'super duplex'],
  ['Lined with PFA or PTFE', 'fluoropolymer-lined', undefined],
  ['Cast Iron ASTM A48 Cl.35B', 'cast-iron', undefined],
  ['X5CrNiMo17-12-2', 'stainless-steel', '316'],
  ['Titanium Gr.5', 'titanium', undefined],
  ['GG25', 'cast-iron', undefined],
  ['EN-GJL-250', 'cast-iron', undefined],
  ['Cast iron EN-GJL-250 (GG 25)', 'cast-iron', undefined],
  ['EN-GJS-400-15', 'ductile-iron', undefined],
  ['Ductile cast iron', 'ductile-iron', undefined],
  ['Alloy 20', 'alloy-20', undefined],
  ['Duplex stainless steel', 'duplex', undefined],
  ['Super Duplex', 'duplex', 'super duplex'],
  ['Titanium', 'titanium', undefined],
  ['Hastelloy C-276', 'nickel-alloy', 'alloy C'],
  ['lined with PFA', 'fluoropolymer-lined', undefined],
  ['Ductile iron, PTFE-lined', 'fluoropolymer-lined', undefined],
  ['PVDF', 'plastic', 'PVDF'],
  ['S-5', 'carbon-steel', 'S-5'],
  ['API 610 S-6 (LCB)', 'carbon-steel', 'S-6'],
  ['C-6', 'chrome-steel', undefined],
  ['A-8', 'stainless-steel', '316'],
  ['D-1', 'duplex', undefined],
  ['I-2', 'cast-iron', undefined],
])('reads %s as %s, grade %s', (text, material, grade) => {
  expect(readMaterial(text)).toEqual({ material, grade });
});

it.each(MATERIALS)('reads its own name %s', (material) =>
  expect(readMaterial(material)).toEqual({ material }),
);

it.each([
  '',
  'steel',
  'Cast iron / bronze',
  'Cast iron or PFA lined',
  'GG25 / PFA lined',
  '316 coated',
  'not stainless',
  'rubber lined',
  '3160',
  'S-60',
  'PTFE',
])('does not guess at "%s"', (text) => expect(readMaterial(text)).toBeUndefined());
