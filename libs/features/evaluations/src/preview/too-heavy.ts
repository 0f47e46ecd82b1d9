import type { Preview } from './preview.dto';

export function tooHeavy(asked: Pick<Preview, 'tag' | 'catalogVersion' | 'rankBy'>): Preview {
  const message = 'This service takes too long to search for a preview. Run the plant to get its shortlist.';
  return { ...asked, shortlist: null, warnings: [{ code: 'too-heavy', message }] };
}
