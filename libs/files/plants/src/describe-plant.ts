import { describeDuty, type DutyDescription, type Plant } from '@pumpselect/selection';

export interface ServiceDescription extends DutyDescription {
  /** Of the surface above the pump; null in the short form. */
  suctionLevelM: number | null;
  /** Of the surface above the pump; null in the short form. */
  dischargeLevelM: number | null;
}

/** What a plant asks of its pumps, before any is sought. */
export interface PlantDescription {
  plant: string;
  services: ServiceDescription[];
}

export function describePlant({ name, services }: Plant): PlantDescription {
  return {
    plant: name,
    services: services.map((service) => {
      const { suction, discharge } = service.installation;
      return {
        ...describeDuty(service),
        suctionLevelM: suction.form === 'piped' ? suction.levelM : null,
        dischargeLevelM: discharge.form === 'piped' ? discharge.levelM : null,
      };
    }),
  };
}
