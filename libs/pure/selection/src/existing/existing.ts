import { offerOf } from '../describe/offer';
import type { Configuration } from '../operation/configuration';
import type { PumpSource } from '../pump-source';
import type { ExistingOffer } from '../result/existing';
import { describeOffCurve } from '../rules/operating-range';
import { Candidate } from '../search/ranking';
import type { ExistingPump, Service, Warning } from '../service/service';
import { money, Words } from '../words';
import { existingConfiguration, installedCut } from './as-installed';
import { findPump } from './find-pump';
import { retrofitsOf } from './retrofits';

interface Audit {
  existing: ExistingOffer | null;
  warnings: Warning[];
}

function unknown(why: string): Audit {
  return {
    existing: null,
    warnings: [{ code: 'unknown-existing-pump', message: `The existing pump cannot be judged. ${why}` }],
  };
}

/** Where its energy, which is the yardstick of every saving, is not what the meter shows. */
function cautionsOn({ points, duty, service, demand }: Configuration): Warning[] {
  const counted = points.flatMap((point) =>
    point && (point === duty || point.condition.hours > 0) ? point : [],
  );
  const off = counted.find(({ offCurve }) => offCurve);
  if (off) {
    const message = `The existing pump's energy is not known. ${describeOffCurve(off, new Words(service.units))}`;
    return [{ code: 'existing-off-curve', message }];
  }
  if (counted.some(({ fallsShort }) => fallsShort)) {
    const hours = counted.reduce(
      (sum, { condition, share, delivered }) => sum + (condition.hours * share.flow) / delivered,
      0,
    );
    const message =
      'The existing pump gives less than is asked. Its energy, and so each saving, is for the volume asked, ' +
      `which would take it ${money(hours, 'hours')} a year.`;
    return [{ code: 'existing-falls-short', message }];
  }
  if (service.existing?.heldBy === 'valve' || service.turndown === 'on-off' || !demand.hasLowerFlows)
    return [];
  const message =
    'The existing pump and its trim are taken to run freely and stop once the volume is delivered, while a drive ' +
    'or a replacement holds each lower flow. For a fair comparison, say that a valve holds the existing flow, ' +
    'or that lower flows are met by starting and stopping.';
  return [{ code: 'existing-runs-freely', message }];
}

/** Where the pump that is installed runs, what is wrong with it, and what would save energy. */
export async function auditExisting(
  service: Service,
  named: ExistingPump,
  source: PumpSource,
  shortlist: readonly Candidate[],
): Promise<Audit> {
  const pump = await findPump(named, source);
  if (typeof pump === 'string') return unknown(pump);
  const cut = installedCut(named, pump, service);
  if (typeof cut === 'string') return unknown(cut);

  const configuration = existingConfiguration(service, pump);
  const { duty } = configuration;
  const offer = offerOf(new Candidate(configuration), 0, []);
  if (pump.data.estimated) {
    offer.warnings.push({
      code: 'estimated',
      message: 'Its curves are an estimate from geometry, and so are its figures.',
    });
  }
  return {
    existing: {
      ...offer,
      offCurve: duty.offCurve ?? null,
      retrofits: retrofitsOf(service, configuration, shortlist),
    },
    warnings: cautionsOn(configuration),
  };
}
