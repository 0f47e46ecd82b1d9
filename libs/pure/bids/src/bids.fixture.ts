// Bids for the usual service of the selection's tests: 100 m³/h at 50 m, of which 30 m are static.
import { pump, RATED, service } from '../../selection/src/selection.fixture';
import { evaluateBids } from './evaluate-bids';

export const TODAY = '2027-01-15';

/** Complete and compliant, unless `data` or `terms` say otherwise. Its curves are those of the usual pump. */
export function bid({ id = 'a', tag = 'P-1', terms, doubts, catalogPumps, ...data } = {}) {
  const quoted = { price: 10_000, currency: 'EUR', leadTimeWeeks: 12, motorKw: 30, testGrade: '2B' };
  const rated = { ratedFlowM3h: 100, ratedHeadM: 50, ratedEfficiencyPct: 80, ratedNpshrM: 3 };
  return {
    id,
    tag,
    file: null,
    pump: pump({ ...RATED, ...quoted, ...data }).data,
    terms: { ...rated, validUntil: '2027-03-31', ...terms },
    doubts,
    catalogPumps,
  };
}

export const NO_GUARANTEE = {
  ratedFlowM3h: undefined,
  ratedHeadM: undefined,
  ratedEfficiencyPct: undefined,
  ratedNpshrM: undefined,
};

export const evaluated = (bids, asked = {}, options = {}) =>
  evaluateBids([service(asked)], bids, { today: TODAY, ...options }).services[0];

export const judged = (data = {}, asked = {}, options = {}) => evaluated([bid(data)], asked, options).bids[0];

export const codes = ({ deviations }) => deviations.map(({ code }) => code);

export const checkOf = ({ checks }, rule) => checks.find((check) => check.rule === rule);
