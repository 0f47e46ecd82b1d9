// A catalog import and a bid's upload have the same routes under different bases, and share their screens.
import { type Client, defaultPathSerializer } from 'openapi-fetch';
import { addressOf, clientOf } from '../api/client';
import type { paths } from '../api/schema';

const CATALOG_ROUTE = '/v1/catalog/imports';

/** Where uploads are kept. */
export interface ImportPlace {
  isCatalog: boolean;
  /** In this app, and after `/v1` in the API. */
  base: string;
  /** Is told when an upload is read again or committed, which gives it a new id. */
  onReplaced?: (id: string, nextId: string) => void;
}

export const CATALOG: ImportPlace = { isCatalog: true, base: '/catalog/imports' };

const moved = (address: string, { base }: ImportPlace): string =>
  address.replace(CATALOG_ROUTE, () => `/v1${base}`);

/** Takes the routes of the catalog's imports, and calls those of the place. */
export function apiOf(place: ImportPlace): Client<paths> {
  return clientOf({
    pathSerializer: (route, values) => moved(defaultPathSerializer(route, values), place),
  });
}

export function addressIn(place: ImportPlace, ...route: Parameters<typeof addressOf>): string {
  return moved(addressOf(...route), place);
}

/** The page of one upload. */
export const pageOf = ({ place, id }: { place: ImportPlace; id: string }): string => `${place.base}/${id}`;
