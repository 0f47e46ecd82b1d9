import { Between, Table, Text, Whole } from './field';

const MOST_MONEY = 1e15;

/** What energy and ownership cost. Every amount is in `currency`. */
export class EconomicsSpec {
  /** An ISO 4217 code, such as EUR. Default: that of the pumps' prices, compared only within one currency. */
  @Text() currency?: string;
  /** What one unit of each other currency is worth in `currency`, such as `{ USD: 0.92 }`. */
  @Table('{ USD: 0.92 }') exchangeRates?: Record<string, number>;
  /** Default: 0.15. */
  @Between(0, 1e9) energyPricePerKwh?: number;
  /** The life over which costs are summed. Default: 15. */
  @Whole(1, 100) years?: number;
  /** For each year. Default: 6. */
  @Between(0, 100) discountRatePct?: number;
  /** For each installed pump. Default: 0. */
  @Between(0, MOST_MONEY) installationCost?: number;
  /** For each installed pump. Default: 0. */
  @Between(0, MOST_MONEY) upkeepPerYear?: number;
  /** For each installed pump under `speed`. Default: 0. */
  @Between(0, MOST_MONEY) driveCost?: number;
  /** Of the site's electricity. Default: 0.4. */
  @Between(0, 5, 'kg, not g') co2KgPerKwh?: number;
}
