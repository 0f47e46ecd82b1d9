import { useSessionStorage } from '@mantine/hooks';
import type { Import, Options } from './preview';

/**
 * What was typed beside a file since it was read; undefined while nothing was. It is kept between the file's page and
 * its review, and over a reload.
 */
export function useAnswers({ id }: Import): [Options | undefined, (options: Options) => void] {
  const [edited, edit] = useSessionStorage<Options | undefined>({
    key: `pumpselect.terms.${id}`,
    getInitialValueInEffect: false,
  });
  return [edited, edit];
}
