import type { Pump } from '@pumpselect/curves';
import { offerOf } from './describe/offer';
import { Options } from './operation/options';
import { Remedies } from './remedies/remedies';
import type { Explanation } from './result/result';
import { bestOf } from './search/ranking';
import { candidatesOf } from './search/search';
import type { Service } from './service/service';

/** Any pump's checks for a service, or why it cannot reach the duty. */
export function explainPump(service: Service, pump: Pump): Explanation {
  const { vendor, model, estimated } = pump.data;
  const about = { tag: service.tag, pumpId: pump.pumpId, revisionId: pump.revisionId, vendor, model };
  const name = `${vendor} ${model}`;
  if (estimated) {
    const message = `${name} is an estimate from geometry, and is kept off every shortlist.`;
    return { ...about, verdict: 'estimated', message, offer: null, reasons: [], remedies: [] };
  }
  const options = new Options(service);
  const best = bestOf(candidatesOf(options, pump));
  const remedies = best?.passes ? [] : new Remedies(options).for(pump, best?.configuration);
  if (!best) {
    const message = `${name} cannot meet the duty in an allowed configuration.`;
    return {
      ...about,
      verdict: 'out-of-reach',
      message,
      offer: null,
      reasons: options.whyNot(pump),
      remedies,
    };
  }
  const offer = offerOf(best, 0, remedies);
  const failures = offer.checks.filter(({ rejects }) => rejects).map(({ message }) => message);
  const message = best.passes
    ? `${name} passes every rule. If it is not listed, ${service.limit} others rank higher.`
    : `${name} meets the duty, but is rejected. ${failures.join(' ')}`;
  return { ...about, verdict: best.passes ? 'passes' : 'near-miss', message, offer, reasons: [], remedies };
}
