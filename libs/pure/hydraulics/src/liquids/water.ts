import { KELVIN_AT_ZERO_C } from '@pumpselect/units';
import fits from './fits.json';
import type { NamedLiquid } from './named-liquid';
import { polynomial, reduced } from './polynomial';

const CRITICAL = { temperatureK: 647.096, pressurePa: 22.064e6, densityKgM3: 322 };
const RANGE = { minC: 0.01, maxC: 350 };

type Terms = readonly (readonly [coefficient: number, exponent: number])[];

// IAPWS SR1-86(1992), saturation properties of ordinary water: equations 1 and 2.
const PRESSURE_TERMS: Terms = [
  [-7.85951783, 1],
  [1.84408259, 1.5],
  [-11.7866497, 3],
  [22.6807411, 3.5],
  [-15.9618719, 4],
  [1.80122502, 7.5],
];
const DENSITY_TERMS: Terms = [
  [1.99274064, 1 / 3],
  [1.09965342, 2 / 3],
  [-0.510839303, 5 / 3],
  [-1.75493479, 16 / 3],
  [-45.5170352, 43 / 3],
  [-6.7469445e5, 110 / 3],
];

// IAPWS R12-08, viscosity of ordinary water: tables 1 and 2.
const DILUTE_GAS = [1.67752, 2.20462, 0.6366564, -0.241605];
const FINITE_DENSITY = [
  [5.20094e-1, 2.22531e-1, -2.81378e-1, 1.61913e-1, -3.25372e-2],
  [8.50895e-2, 9.99115e-1, -9.06851e-1, 2.57399e-1],
  [-1.08374, 1.88797, -7.72479e-1],
  [-2.89555e-1, 1.26613, -4.89837e-1, 0, 6.98452e-2, 0, -4.35673e-3],
  [0, 0, -2.5704e-1, 0, 0, 8.72102e-3],
  [0, 1.20573e-1, 0, 0, 0, 0, -5.93264e-4],
];

function reducedTemperature(temperatureC: number): number {
  return (temperatureC + KELVIN_AT_ZERO_C) / CRITICAL.temperatureK;
}

function sumOf(terms: Terms, tau: number): number {
  return terms.reduce((sum, [coefficient, exponent]) => sum + coefficient * tau ** exponent, 0);
}

/** ln(p/p_c) = (T_c/T) Σ aᵢτ^nᵢ with τ = 1 − T/T_c, in Pa. Below 0 °C it is that of supercooled water. */
export function waterVapourPressure(temperatureC: number): number {
  const theta = reducedTemperature(temperatureC);
  return CRITICAL.pressurePa * Math.exp(sumOf(PRESSURE_TERMS, 1 - theta) / theta);
}

/** ρ/ρ_c = 1 + Σ bᵢτ^nᵢ for the saturated liquid, in kg/m³. */
function density(temperatureC: number): number {
  return CRITICAL.densityKgM3 * (1 + sumOf(DENSITY_TERMS, 1 - reducedTemperature(temperatureC)));
}

/** μ = μ₀(T) μ₁(T, ρ), in Pa·s. The third factor matters only within a few kelvin of the critical point. */
function viscosity(temperatureC: number, densityKgM3: number): number {
  const theta = reducedTemperature(temperatureC);
  const delta = densityKgM3 / CRITICAL.densityKgM3;
  const dilute = (100 * Math.sqrt(theta)) / polynomial(DILUTE_GAS, 1 / theta);
  const rows = FINITE_DENSITY.map((row) => polynomial(row, delta - 1));
  return 1e-6 * dilute * Math.exp(delta * polynomial(rows, 1 / theta - 1));
}

export const water: NamedLiquid = {
  flammable: false,
  corrosive: false,
  range: () => RANGE,
  properties(temperatureC) {
    const densityKgM3 = density(temperatureC);
    const x = reduced(temperatureC, RANGE.minC, RANGE.maxC);
    return {
      densityKgM3,
      viscosityPaS: viscosity(temperatureC, densityKgM3),
      vapourPressurePa: waterVapourPressure(temperatureC),
      specificHeatJKgK: Math.exp(polynomial(fits.waterSpecificHeat, x)),
    };
  },
};
