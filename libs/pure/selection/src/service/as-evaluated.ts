import type { Service } from './service';

/**
 * A service as an earlier engine saw it, so that the curves drawn for a stored result agree with its figures. Engine
 * 1.0.0 took a stated NPSHa whatever the suction pressure.
 */
export function asEvaluatedBy(engineVersion: string, service: Service): Service {
  const { installation } = service;
  if (engineVersion !== '1.0.0' || installation.suction.form !== 'stated') return service;
  const { pressurePa, ...suction } = installation.suction;
  return {
    ...service,
    installation: { ...installation, suction, maxSuctionPressurePa: pressurePa },
  };
}
