import type { UnitSystem } from '@pumpselect/units';
import { isRecord, SET_ASIDE, textOf, valueAt, withSetAside, withValue } from '../form/document';

/** A plant as it is being written: beyond its list of services, only the API judges it. */
export interface Draft {
  [field: string]: unknown;
  services: [DraftService, ...DraftService[]];
}

export type DraftService = Record<string, unknown>;

/** How a service describes its system. */
export type ServiceForm = 'stated' | 'suction' | 'piped';

const STATED_HEAD = ['head', 'staticHead'];
const STATED_SUCTION = ['npsha', 'suctionLoss', 'suctionPressure', 'dischargePressure', 'submergence'];
const PIPED_SUCTION = ['suction', 'ranges.level', 'ranges.pressure'];
const PIPED_HEAD = ['discharge', 'ranges.dischargeLevel'];
/** The fields that each form has no place for. */
const FOREIGN: Record<ServiceForm, string[]> = {
  stated: [...PIPED_SUCTION, ...PIPED_HEAD],
  suction: [...STATED_SUCTION, ...PIPED_HEAD],
  piped: [...STATED_SUCTION, ...STATED_HEAD],
};
const OF_SOME_FORMS = [...STATED_HEAD, ...STATED_SUCTION, ...PIPED_SUCTION, ...PIPED_HEAD];

export function formOf(service: DraftService): ServiceForm {
  return 'discharge' in service ? 'piped' : 'suction' in service ? 'suction' : 'stated';
}

/** Whether the service has no place for a field, such as `ranges.level.min` beside a stated NPSHa. */
export function isForeign(key: string, service: DraftService): boolean {
  const isLoop = service.closedLoop === true;
  const hasHeader = valueAt(service, ['discharge', 'branches']) !== undefined;
  return [
    ...FOREIGN[formOf(service)],
    ...(isLoop ? ['staticHead', 'discharge.highPoint'] : []),
    ...(isLoop || hasHeader ? ['discharge.level', 'discharge.pressure', 'ranges.dischargeLevel'] : []),
  ].some((foreign) => `${key}.`.startsWith(`${foreign}.`));
}

const SIDES: Record<ServiceForm, DraftService> = {
  stated: {},
  suction: { suction: {} },
  piped: { suction: {}, discharge: {} },
};

/** The service with the other forms' fields set aside, and with what it held when it last had this form. */
export function inForm(service: DraftService, form: ServiceForm): DraftService {
  const own = OF_SOME_FORMS.filter((key) => !FOREIGN[form].includes(key));
  const formed = { ...SIDES[form], ...withSetAside(service, FOREIGN[form], own) };
  // Such as a static head, in a service that has since become a closed loop.
  const clashing = own.filter(
    (key) => isForeign(key, formed) && valueAt(service, key.split('.')) === undefined,
  );
  return withSetAside(formed, clashing, []);
}

/** A plant that was typed as text, with what its services had set aside. A service is known by its tag, or else its place. */
export function withSetAsideOf(earlier: Draft, typed: Draft): Draft {
  const services = typed.services.map((service, index) => {
    const isRenamed = typed.services.length === earlier.services.length;
    const was =
      earlier.services.find(({ tag }) => tag === service.tag) ??
      (isRenamed ? earlier.services[index] : undefined);
    const aside = was && formOf(was) === formOf(service) ? was[SET_ASIDE] : undefined;
    return withValue(service, [SET_ASIDE], aside);
  });
  return { ...typed, services } as Draft;
}

/** The first of P-101, P-102 … that is free. */
export function freeTag(services: readonly DraftService[]): string {
  const taken = new Set(services.map(({ tag }) => textOf(tag)));
  let number = 101;
  while (taken.has(`P-${number}`)) number++;
  return `P-${number}`;
}

export function newService(
  others: readonly DraftService[],
  form: ServiceForm,
  units: UnitSystem,
): DraftService {
  return inForm(
    { tag: freeTag(others), fluid: { name: 'water', temperature: units === 'us' ? '68 °F' : '20 °C' } },
    form,
  );
}

export function isDraft(document: unknown): document is Draft {
  return (
    isRecord(document) &&
    Array.isArray(document.services) &&
    document.services.length > 0 &&
    document.services.every(isRecord)
  );
}
