import type { UnitSystem } from './display';

/** The units that a form offers for a field. The first of each system is its default, and the first SI one that of a bare number. */
export type FormUnits = Record<UnitSystem, [string, ...string[]]>;

const FLOW: FormUnits = {
  si: ['m³/h', 'l/s', 'l/min', 'Ml/d', 'kg/h', 't/h'],
  us: ['gpm', 'lb/h'],
};

export const FORM_UNITS = {
  flow: FLOW,
  share: { ...FLOW, si: [...FLOW.si, '%'] },
  head: { si: ['m', 'bar', 'kPa'], us: ['ft', 'psi'] },
  length: { si: ['m'], us: ['ft'] },
  diameter: { si: ['mm'], us: ['in'] },
  vessel: {
    si: ['barg', 'bar(a)', 'kPag', 'kPa(a)', 'bar vacuum', 'kPa vacuum', 'mmHg vacuum'],
    us: ['psig', 'psia', 'psi vacuum', 'inHg vacuum'],
  },
  absolute: { si: ['bar(a)', 'kPa(a)'], us: ['psia'] },
  temperature: { si: ['°C'], us: ['°F'] },
  density: { si: ['kg/m³'], us: ['lb/ft³'] },
  viscosity: { si: ['cSt', 'cP'], us: ['cSt'] },
  specificHeat: { si: ['kJ/kgK'], us: ['Btu/lb°F'] },
  power: { si: ['kW'], us: ['hp'] },
  volume: { si: ['m³', 'l'], us: ['gal', 'ft³'] },
  speed: { si: ['rpm'], us: ['rpm'] },
  frequency: { si: ['Hz'], us: ['Hz'] },
  percent: { si: ['%'], us: ['%'] },
} satisfies Record<string, FormUnits>;
