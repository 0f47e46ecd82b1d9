import type { Check } from './check';

export const consistentData: Check = ({ data, trims }, findings) => {
  const { minTemperatureC = -Infinity, maxTemperatureC = Infinity, minFlowM3h = 0, minImpellerMm = 0 } = data;
  if (minTemperatureC > maxTemperatureC) {
    findings.error(
      'impossible-value',
      `its lowest temperature, ${minTemperatureC} °C, is above its highest, ${maxTemperatureC} °C; correct them`,
    );
  }
  const [largest, smallestMm] = [trims[0], trims.at(-1)?.head.impellerMm];
  if (largest && minFlowM3h >= largest.headLine.max) {
    findings.warn(
      'unusual-data',
      `its minimum flow, ${minFlowM3h} m³/h, is past the end of its curves; check it and its unit`,
    );
  }
  if (smallestMm && minImpellerMm > smallestMm) {
    findings.warn(
      'unusual-data',
      `its smallest allowed impeller, ${minImpellerMm} mm, is larger than the published ${smallestMm} mm; check it`,
    );
  }
  if (data.price !== undefined && !data.currency)
    findings.warn('no-currency', 'its price has no currency; add a column "currency"');
};
