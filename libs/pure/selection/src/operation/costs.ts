import type { PumpData } from '@pumpselect/curves';
import type { Economics } from '../service/service';
import type { Configuration } from './configuration';
import { motorOf } from './motor';

/** Today's worth of one unit paid at the end of each year: (1 − (1 + r)^−n)/r. */
function presentValueFactor({ discountRatePct, years }: Economics): number {
  const rate = discountRatePct / 100;
  return rate === 0 ? years : (1 - (1 + rate) ** -years) / rate;
}

/** Electricity for a shaft power, through motor and drive. */
export function inputKw(shaftKw: number, motorEfficiency: number, driveEfficiency: number): number {
  return shaftKw / (motorEfficiency * driveEfficiency);
}

export function hoursOf({ demand }: Configuration): number {
  return demand.conditions.reduce((sum, { hours }) => sum + hours, 0);
}

export function kwhPerYear(configuration: Configuration, motor = motorOf(configuration)): number | undefined {
  const shaftKw = configuration.meanOf(({ spentKw }) => spentKw);
  if (!motor || shaftKw === undefined) return undefined;
  return hoursOf(configuration) * inputKw(shaftKw, motor.efficiency, configuration.driveEfficiency);
}

export function currencyOf({ service, pump }: Configuration): string | null {
  return service.economics.currency ?? pump.data.currency ?? null;
}

/** Of all installed pumps and their drives. Undefined without a price, or without a rate for its currency. */
export function setPrice(
  { currency, exchangeRates, driveCost }: Economics,
  { price, currency: listed }: Pick<PumpData, 'price' | 'currency'>,
  installed: number,
  hasDrive: boolean,
): number | undefined {
  const rate = currency === null || currency === listed ? 1 : listed ? exchangeRates[listed] : undefined;
  if (!price || rate === undefined) return undefined;
  return installed * (price * rate + (hasDrive ? driveCost : 0));
}

export function priceOf({ service, pump, set, control }: Configuration): number | undefined {
  return setPrice(service.economics, pump.data, set.installed, control.hasDrive);
}

/** Price + installation + (energy + upkeep) × the present value factor. */
export function lifeCycleCost(
  economics: Economics,
  installed: number,
  price: number,
  yearlyKwh: number,
): number {
  const yearly = yearlyKwh * economics.energyPricePerKwh + installed * economics.upkeepPerYear;
  return price + installed * economics.installationCost + yearly * presentValueFactor(economics);
}

/** At a share of the published efficiency. */
export function lifeCycleCostOf(configuration: Configuration, efficiencyShare = 1): number | undefined {
  const price = priceOf(configuration);
  const kwh = price && kwhPerYear(configuration);
  if (price === undefined || kwh === undefined) return undefined;
  return lifeCycleCost(
    configuration.service.economics,
    configuration.set.installed,
    price,
    kwh / efficiencyShare,
  );
}
