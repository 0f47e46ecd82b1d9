import { exceeds, reaches } from '@pumpselect/curves';
import { goesBySubmergence } from './npsh-margin';
import { type Rule, unproven, verdict } from './rule';

export const submergence: Rule = {
  name: 'submergence',
  veto: ({ pump, service }) => (pump.data.type === 'submersible') !== (service.submerged !== null),
  check({ system }, configuration) {
    const { submerged } = configuration.service;
    const { type, outerDiameterMm, minSubmergenceM: limit } = configuration.pump.data;
    if (!submerged) {
      if (type !== 'submersible') return undefined;
      return verdict('fail', () => 'It is a submersible, and the installation is dry.');
    }
    if (type !== 'submersible') return verdict('fail', () => 'It is not listed as a submersible.');

    const { boreMm } = submerged;
    if (boreMm !== null && outerDiameterMm !== undefined && reaches(outerDiameterMm, boreMm)) {
      return verdict(
        'fail',
        (words) => {
          const [width, bore] = words.against(
            outerDiameterMm,
            boreMm,
            exceeds(outerDiameterMm, boreMm),
            'diameter',
          );
          return `It is ${width} wide, and the bore is ${bore}.`;
        },
        { actual: outerDiameterMm, limit: boreMm, unit: 'mm' },
      );
    }
    const actual = system.suctionLevelM ?? submerged.submergenceM ?? undefined;
    if (limit === undefined || actual === undefined) {
      const message = (): string =>
        limit === undefined
          ? 'The vendor gives no minimum submergence; ask for it.'
          : 'The depth of liquid over the pump is not given; add submergence to the service.';
      return goesBySubmergence(configuration) ? unproven(message) : verdict('unknown', message);
    }
    const figures = { actual, limit, unit: 'm', room: actual - limit, spareNpsh: actual - limit };
    if (reaches(actual, limit) && boreMm !== null && outerDiameterMm === undefined) {
      return verdict('unknown', () => 'The vendor gives no outer diameter; confirm that it fits.', figures);
    }
    return verdict(
      reaches(actual, limit) ? 'pass' : 'fail',
      (words) => {
        const [depth, needed] = words.npshAgainst(actual, limit, !reaches(actual, limit));
        return `It stands ${depth} below the surface, and needs ${needed}.`;
      },
      figures,
    );
  },
};
