import { evaluateBids } from '@pumpselect/bids';
import { Pchip, TEST_GRADES } from '@pumpselect/curves';
import { selectPumps } from '@pumpselect/selection';
import fc from 'fast-check';
import { between } from '../../libs/pure/selection/src/between.fixture';
import { serviceOf } from './engine.fixture';
import { operated } from './operated.fixture';
import { anyService, holds, indexed, piped, pumps, pumpWith, sometimes, water } from './properties.fixture';

const everyService = fc.oneof(anyService, operated);

function judged(service, data, terms, withCurves = false) {
  const bid = { id: '1', file: null, tag: service.tag, pump: data, terms };
  return evaluateBids([service], [bid], { today: '2027-01-15', withCurves }).services[0].bids[0];
}

async function nearTheDuty(service) {
  const { shortlist, rejected } = await selectPumps(service, indexed);
  return [...shortlist.slice(0, 2), ...rejected.slice(0, 2)];
}

const curveOf = ({ curves }, quantity, impellerMm) => {
  const found = curves.find((each) => each.quantity === quantity && each.impellerMm === impellerMm);
  return found && new Pchip(found.flowsM3h, found.values);
};

describe('any bid', () => {
  it('for a shortlisted pump and its impeller is not rejected', () =>
    holds(60, 60, everyService, async (spec) => {
      const service = serviceOf(spec);
      const offers = (await selectPumps(service, indexed)).shortlist.slice(0, 3);
      for (const offer of offers) {
        const bid = judged(service, pumpWith(offer).data, { impellerMm: offer.impellerMm });
        expect(bid.deviations.filter(({ rejects }) => rejects)).toEqual([]);
      }
      return offers.length;
    }));

  it('that is not rejected has NPSH to spare on its own curve, and nearly the duty', () =>
    holds(120, 30, fc.tuple(piped(water), fc.constantFrom(...TEST_GRADES)), async ([spec, testGrade]) => {
      const service = serviceOf({ ...spec, control: ['fixed', 'throttle'] });
      const { duty } = await selectPumps(service, indexed);
      const near = await nearTheDuty({ ...service, controls: ['trim'] });
      let checked = 0;
      for (const { data, impellers } of near.map(pumpWith)) {
        for (const { impellerMm } of impellers) {
          const { verdict, offer } = judged(service, { ...data, testGrade }, { impellerMm });
          const npshr = curveOf(data, 'npshr_m', impellerMm);
          if (verdict === 'rejected' || !npshr) continue;
          const head = curveOf(data, 'head_m', impellerMm);
          const headAt = (part) => offer.series * head.nearest((part * duty.flowM3h) / offer.parallel);
          expect(offer.npshaM - npshr.nearest(offer.flowM3h / offer.parallel)).toBeGreaterThan(0.59);
          expect(Math.max(headAt(1) / 0.93, headAt(0.91))).toBeGreaterThan(0.9999 * duty.headM);
          checked++;
        }
      }
      return checked;
    }));

  it('never escapes a rejection for NPSH by what it guarantees', () =>
    holds(
      100,
      15,
      fc.tuple(everyService, between(0.5, 1.5), between(0.9, 1.1)),
      async ([spec, ofNpshr, ofHead]) => {
        const service = serviceOf(spec);
        const lacking = (await nearTheDuty(service)).filter(({ checks }) =>
          checks.some(({ rule, outcome }) => rule === 'npsh-margin' && outcome === 'fail'),
        );
        for (const offer of lacking) {
          const { impellerMm, npshrM, flowM3h, headM, running, series } = offer;
          const terms = {
            ratedFlowM3h: flowM3h / running,
            ratedHeadM: (ofHead * headM) / series,
            ratedNpshrM: ofNpshr * npshrM,
          };
          const [plain, guaranteed] = [{}, terms].map((each) =>
            judged(service, pumpWith(offer).data, { impellerMm, ...each }),
          );
          if (plain.verdict === 'rejected') expect(guaranteed.verdict).toBe('rejected');
        }
        return lacking.length;
      },
    ));

  it('is judged in plain figures and words, however little it suits the service', () => {
    const terms = fc.record({
      impellerMm: sometimes(between(100, 400)),
      ratedFlowM3h: sometimes(between(5, 600)),
      ratedHeadM: sometimes(between(5, 100)),
      ratedEfficiencyPct: sometimes(between(20, 90)),
      ratedNpshrM: sometimes(between(0.5, 9)),
    });
    const quoted = fc.tuple(
      everyService,
      fc.constantFrom(...pumps),
      terms,
      fc.constantFrom(true, true, false),
    );
    return holds(300, 299, quoted, ([spec, { data }, stated, hasCurves]) => {
      const bid = judged(serviceOf(spec), hasCurves ? data : { ...data, curves: [] }, stated, true);
      const text = JSON.stringify(bid, (_, value) =>
        typeof value === 'number' && !Number.isFinite(value) ? 'NaN' : value,
      );
      expect(text).not.toMatch(/NaN|Infinity|undefined|∞/);
      expect(bid.verdict === 'rejected').toBe(bid.rank === null);
      return 1;
    });
  });
});
