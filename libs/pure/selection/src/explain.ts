import { nameOfPump, type Pump } from '@pumpselect/curves';
import { offerOf } from './describe/offer';
import { Options } from './operation/options';
import type { PumpSource } from './pump-source';
import { Remedies } from './remedies/remedies';
import { rankRemedies } from './remedies/remedy-ranks';
import { ENGINE_VERSION, type Explanation } from './result/result';
import { bestOf, candidatesOf } from './search/ranking';
import type { Service } from './service/service';

/** Any pump's checks for a service, or why it cannot reach the duty. Its remedies have no rank. */
export function explainPump(service: Service, pump: Pump): Explanation {
  const { vendor, model, stages, estimated } = pump.data;
  const about = {
    tag: service.tag,
    pumpId: pump.pumpId,
    revisionId: pump.revisionId,
    vendor,
    model,
    stages,
    engineVersion: ENGINE_VERSION,
  };
  const name = nameOfPump(pump.data);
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
    ? `${name} passes every rule. If it is not listed, it ranks beyond the shortlist's limit of ${service.limit}.`
    : `${name} meets the duty, but is rejected. ${failures.join(' ')}`;
  return { ...about, verdict: best.passes ? 'passes' : 'near-miss', message, offer, reasons: [], remedies };
}

/** As `explainPump`, with the rank that each remedy would give the pump among those of `source`. */
export async function explainPumpAmong(
  service: Service,
  pump: Pump,
  source: PumpSource,
): Promise<Explanation> {
  const explanation = explainPump(service, pump);
  const remedies = explanation.remedies.map((remedy) => ({ pump, remedy }));
  await rankRemedies(new Options(service), remedies, source);
  return explanation;
}
