import { useDebouncedValue } from '@mantine/hooks';
import type { Problem } from '@pumpselect/input';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, bodyOf, problemsOf, type Schemas } from '../api/client';

import { withoutSetAside } from '../form/document';
import { TYPING_MS } from '../parts/paging';

import type { Draft } from './draft';
import { missingIn } from './service-fields';
import { type Reading, useReading } from './use-reading';

export type ServiceDescription = Schemas['ServiceDescription'];

export interface Check {
  description?: ServiceDescription;
  problems: Problem[];
  /** The labels of what must be filled in before there is anything to check. */
  missing: string[];
  /** Why the check could not be made. */
  failure: Error | null;
  /** The JSON that was sent, if it was found valid and nothing has been typed since. */
  validPlant: string | null;
}

async function check(plant: string, reading: Reading): Promise<Pick<Check, 'description' | 'problems'>> {
  try {
    const { services } = await bodyOf(
      api.POST('/v1/plants/check', {
        body: JSON.parse(plant) as Schemas['PlantSpec'],
        ...reading,
      }),
    );
    return { description: services[0], problems: [] };
  } catch (error) {
    const problems = problemsOf(error);
    if (problems.length > 0) return { problems };
    throw error;
  }
}

/** Has one service checked as it is typed. It is sent alone, so that an unfinished neighbour hides nothing. */
export function useCheck(draft: Draft, index: number): Check {
  const service = draft.services[index]!;
  const reading = useReading();
  const missing = missingIn(service);
  const typed =
    missing.length > 0 ? null : JSON.stringify(withoutSetAside({ ...draft, services: [service] }));
  const [plant] = useDebouncedValue(typed, TYPING_MS);
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['check', reading, plant],
    queryFn: () => check(plant!, reading),
    enabled: plant !== null,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const found = missing.length > 0 ? undefined : data;
  const problems = (found?.problems ?? []).map(({ path, message }) => ({
    path: path.replace(/^services\[0]/, `services[${index}]`),
    message,
  }));
  const validPlant = plant === typed && !isPlaceholderData && found?.description ? plant : null;
  return { description: found?.description, problems, missing, failure: error, validPlant };
}
