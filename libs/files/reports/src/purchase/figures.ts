import type { Offer } from '@pumpselect/selection';
import {
  arrangementOf,
  controlOf,
  DUTY,
  type Figure,
  liquidName,
  OFFER,
  worstMarginOf,
} from '@pumpselect/wording';
import type { PurchaseLine } from './lines';

function ofSolved(figure: Figure<Offer>): Figure<PurchaseLine> {
  return { ...figure, of: ({ solved }, units) => solved && figure.of(solved, units) };
}

export const LINE = {
  item: { label: 'Item', decimals: 0, of: (line) => line.item },
  quantity: {
    label: 'Quantity',
    decimals: 0,
    of: ({ offer }) => offer.parallel * offer.series + offer.standby,
  },
  standby: { label: 'Of them stand-by', decimals: 0, of: ({ offer }) => offer.standby },
  arrangement: { label: 'Arrangement', of: ({ offer }) => arrangementOf(offer) },
  control: { label: 'Control', of: ({ offer }) => controlOf(offer) },
  impeller: { ...OFFER.impeller, of: ({ offer }) => offer.impellerMm },
  speed: { ...OFFER.speed, of: ({ offer }) => offer.speedRpm },
  motor: ofSolved({ ...OFFER.motor, label: 'Motor, each' }),
  motorKw: ofSolved({ label: 'Motor rating', unit: 'kW', decimals: 2, of: ({ motor }) => motor?.ratedKw }),
  motorHp: ofSolved({ label: 'Motor rating', unit: 'hp', decimals: 2, of: ({ motor }) => motor?.ratedHp }),
  supply: ofSolved(OFFER.supply),
  casing: ofSolved(OFFER.material),
  leadTime: ofSolved(OFFER.leadTime),
  liquid: { label: 'Liquid', of: ({ described }, units) => described && liquidName(described.fluid, units) },
  flow: { ...DUTY.flow, of: ({ described }) => described?.duty.flowM3h },
  head: { ...DUTY.head, of: ({ described }) => described?.duty.headM },
  power: ofSolved({ ...OFFER.power, label: 'Shaft power, total' }),
  npsha: ofSolved(OFFER.npsha),
  npshr: ofSolved(OFFER.npshr),
  npshMargin: ofSolved(OFFER.npshMargin),
  worstMargin: ofSolved({ ...OFFER.worstNpshMargin, of: worstMarginOf }),
  efficiency: { ...OFFER.efficiency, of: ({ offer }) => offer.efficiencyPct },
  givenUp: { label: 'Given up', unit: 'points', decimals: 1, of: (line) => line.efficiencyLossPct },
  energy: { ...OFFER.energy, of: ({ offer }) => offer.energyKwhPerYear },
} satisfies Record<string, Figure<PurchaseLine>>;
