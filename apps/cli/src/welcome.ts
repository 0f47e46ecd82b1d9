import type { CatalogSummary } from '@pumpselect/catalog';
import type { Settings } from '@pumpselect/settings';

const FIRST_PLANT = {
  name: 'First plant',
  site: { frequency: 50 },
  services: [
    {
      tag: 'P-101',
      fluid: { name: 'water', temperature: '20 C' },
      flow: '100 m3/h',
      head: '32 m',
      staticHead: '20 m',
      npsha: '7 m',
      limit: 3,
    },
  ],
};

interface Start {
  url: string;
  settings: Settings;
  catalog: CatalogSummary;
  /** Only on the start that made the first key. */
  first?: { key: string; linkToken: string };
}

function describeCatalog({ pumps, syntheticPumps }: CatalogSummary): string {
  if (pumps === 0) return 'empty; fill it with "pumpselect catalog import FILE"';
  const demo = `; ${syntheticPumps} are synthetic, and "pumpselect catalog remove-demo" removes those`;
  return `${pumps} pumps${syntheticPumps > 0 ? demo : ''}`;
}

/** What a server prints when it is ready. It goes to the terminal, and never to the log. */
export function welcome({ url, settings, catalog, first }: Start): string {
  const key = first?.key ?? (settings.adminKey ? '$PUMPSELECT_ADMIN_KEY' : '$PUMPSELECT_KEY');
  const known = settings.adminKey
    ? 'the value of PUMPSELECT_ADMIN_KEY'
    : 'shown at the first start; "pumpselect keys create --name NAME --role admin" makes another';
  return [
    '',
    `pumpselect is ready at ${url}`,
    '',
    `  Admin key  ${first ? `${first.key}  (shown this once: keep it)` : known}`,
    ...(first ? [`  Sign in    ${url}/#token=${first.linkToken}`] : []),
    `  API        ${url}/docs`,
    `  Catalog    ${describeCatalog(catalog)}`,
    `  Data       ${settings.servers ? 'in Postgres' : settings.dataDir}`,
    '',
    'A first shortlist:',
    '',
    `  curl -s ${url}/v1/evaluations -H "Authorization: Bearer ${key}" -H "Prefer: wait=30" ` +
      `-H "Content-Type: application/json" -d '${JSON.stringify(FIRST_PLANT)}'`,
    '',
    '',
  ].join('\n');
}
