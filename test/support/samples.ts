import { HEAVY } from '../../scripts/rig/heavy';

const HEADER = 'vendor,model,speed_rpm,impeller_mm,stages,suction_mm,discharge_mm,quantity,flow_m3h,value';

/**
 * Pumps that can be checked by hand. At 100 m³/h each gives 50 − 0.002 Q² = 30 m, at its best efficiency, and needs
 * the NPSH that is named.
 */
export function curves(...pumps: { model: string; efficiency: number; npshr: number; vendor?: string }[]) {
  const rows = pumps.flatMap(({ model, efficiency, npshr, vendor = 'Testwerk' }) =>
    [0, 20, 40, 60, 80, 100, 120, 140].flatMap((flow) => {
      const x = flow / 100;
      const names = [vendor, model].map((name) => `"${name.replaceAll('"', '""')}"`);
      const row = (quantity, value) =>
        [...names, 2900, 200, 1, 100, 80, quantity, flow, +value.toFixed(4)].join();
      return [
        row('head_m', 50 - 0.002 * flow ** 2),
        row('efficiency_pct', efficiency * (2 * x - x * x)),
        row('npshr_m', npshr * (0.5 + 0.5 * x * x)),
      ];
    }),
  );
  return [HEADER, ...rows, ''].join('\n');
}

export const THREE_PUMPS = curves(
  { model: 'Plain', efficiency: 70, npshr: 3 },
  { model: 'Good', efficiency: 78, npshr: 4 },
  { model: 'Thirsty', efficiency: 82, npshr: 5.8 },
);

/** A duty that those pumps meet as they are. With 6 m of NPSHa, Thirsty lacks the margin of 0.6 m. */
export function service(fields = {}) {
  const fluid = { name: 'water', temperature: '20 °C' };
  return { tag: 'P-1', fluid, flow: '100 m3/h', head: '30 m', staticHead: '20 m', npsha: '6 m', ...fields };
}

export function plant(fields = {}, name = 'Test works') {
  return { name, site: { frequency: 50 }, services: [service(fields)] };
}

/** With every control, 3 × 2 pumps, 24 cases and four ranges, and an efficiency that no pump has. */
export function heavyService(fields = {}) {
  return service({ ...HEAVY, npsha: undefined, ...fields });
}

export const models = (offers) => offers.map(({ model }) => model);

export const lines = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
