// A pump and a service with round figures, so that a test can work out what it expects by hand.
import { compilePump } from '@pumpselect/curves';
import { explainPump } from './explain';
import { indexedSource } from './search/sources';
import { selectPumps } from './select';
import { DEFAULT_RULES } from './service/rules';
import { DEFAULT_ECONOMICS, SERVICE_DEFAULTS } from './service/service';

export const headAt = (flow) => 60 - 0.001 * flow * flow;
export const efficiencyAt = (flow) => 80 - 0.008 * (flow - 100) ** 2;
export const npshrAt = (flow) => 1 + 0.0002 * flow * flow;

/** A function, at every m³/h. */
export function curve(quantity, valueAt, { impellerMm = 200, from = 0, to = 200 } = {}) {
  const flowsM3h = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  return { quantity, impellerMm, flowsM3h, values: flowsM3h.map(valueAt) };
}

/** The usual three curves, scaled by the affinity laws; NPSHr is not scaled. */
export function impeller(impellerMm) {
  const scale = impellerMm / 200;
  const range = { impellerMm, to: 200 * scale };
  return [
    curve('head_m', (flow) => scale ** 2 * headAt(flow / scale), range),
    curve('efficiency_pct', (flow) => efficiencyAt(flow / scale), range),
    curve('npshr_m', npshrAt, range),
  ];
}

/** At its best point it gives 100 m³/h at 50 m and 80 %, and needs 3 m of NPSH. A null curve is left out. */
export function pump({ head, efficiency, npshr, model = 'A', ...more } = {}) {
  const given = [head, efficiency, npshr];
  const curves = impeller(200)
    .map((usual, i) =>
      typeof given[i] === 'function'
        ? curve(usual.quantity, given[i])
        : given[i] === undefined
          ? usual
          : given[i],
    )
    .filter(Boolean);
  const data = { vendor: 'Test', model, speedRpm: 2900, stages: 1, curves, ...more };
  return compilePump({ pumpId: model, revisionId: `${model}1`, data });
}

/** A pump that is so many points more efficient than the usual one. */
export const better = (model, points, more = {}) =>
  pump({ model, efficiency: (flow) => Math.max(efficiencyAt(flow) + points, 0), ...more });

export const RATED = {
  material: 'stainless-steel',
  maxPressureBar: 100,
  minTemperatureC: -100,
  maxTemperatureC: 300,
};

/** Its pressure head is 1 m for each 9806.65 Pa, and under an open sky it has 10 m of NPSH. */
export const PLAIN_LIQUID = { densityKgM3: 1000, viscosityCst: 1, vapourPressurePa: 101_325 - 98_066.5 };

export const water = (temperatureC) => ({ name: 'water', temperatureC });

export const side = (levelM, more = {}) => ({
  form: 'piped',
  surfacePressurePa: 101_325,
  levelM,
  pipes: [],
  lossM: 0,
  ...more,
});

export const pipe = (diameterMm, k = 0) => ({ lengthM: 0, diameterMm, roughnessMm: 0, k });

/** By default, the usual pump's best point, in the short form. */
export function service({
  flow = 100,
  head = 50,
  staticHead = 30,
  npsha = 8,
  suctionPressurePa,
  fluid = PLAIN_LIQUID,
  suction = { form: 'stated', npshaM: npsha, lossM: 1, pressurePa: suctionPressurePa },
  discharge = { form: 'stated', headM: head, staticHeadM: staticHead },
  rules,
  economics,
  arrangement,
  ...more
} = {}) {
  const site = { atmosphericPressurePa: 101_325, closedLoop: false, allowanceM: 0, foulingFactor: 1 };
  return {
    ...SERVICE_DEFAULTS,
    tag: 'P-1',
    frequencyHz: 50,
    installation: { ...site, fluid, flowM3h: flow, suction, discharge },
    rules: { ...DEFAULT_RULES, ...rules },
    economics: { ...DEFAULT_ECONOMICS, ...economics },
    arrangement: { ...SERVICE_DEFAULTS.arrangement, ...arrangement },
    ...more,
  };
}

/** A duty on the usual pump's curve. */
export const onCurve = (flow) => ({ flow, head: headAt(flow), staticHead: 0 });

export const select = (asked, pumps) => selectPumps(service(asked), indexedSource(pumps));

/** Null where the pump cannot meet the duty. */
export const offer = (asked = {}, data = {}) => explainPump(service(asked), pump(data)).offer;

export const models = (offers) => offers.map(({ model }) => model);
