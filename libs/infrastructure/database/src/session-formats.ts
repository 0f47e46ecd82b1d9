/** What pg's parsers, our statements and the backup format rely on. A server's defaults may differ in each. */
const FORMATS = {
  client_encoding: 'UTF8',
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  TimeZone: 'UTC',
  bytea_output: 'hex',
  extra_float_digits: '1',
  standard_conforming_strings: 'on',
  array_nulls: 'on',
  transform_null_equals: 'off',
  gin_fuzzy_search_limit: '0',
  default_transaction_isolation: 'read committed',
};

/** `LOCAL` lasts until the transaction ends. Names and values must be the program's own: they are not escaped. */
export function setStatements(values: Record<string, string | number>, scope: 'SESSION' | 'LOCAL'): string {
  return Object.entries(values)
    .map(([name, value]) => `SET ${scope} ${name} TO '${value}';`)
    .join('');
}

/** Run on every new connection. */
export const SET_FORMATS = setStatements(FORMATS, 'SESSION');
