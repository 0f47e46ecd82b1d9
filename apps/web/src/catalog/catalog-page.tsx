import { Anchor, Button, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { coverageChart, CROWDED } from '@pumpselect/charts';
import { nameKey, nameOfPump, PUMP_TYPES } from '@pumpselect/curves';
import { counted, grouped, inWords, figureText } from '@pumpselect/wording';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { memo, type ReactNode } from 'react';
import { Link } from 'react-router';
import { addressOf, api, bodyOf, type Schemas } from '../api/client';
import { catalogQuery } from '../api/resources';
import { Confirmed, Downloads } from '../parts/actions';
import { useAddress } from '../parts/address';
import { SyntheticTag, Tag } from '../parts/badges';
import { ChartView } from '../parts/chart-view';
import { DataTable, figureColumn } from '../parts/data-table';
import { Card, Page } from '../parts/page';
import { PAGE_SIZE, Paged, SearchBox } from '../parts/paging';
import { Empty, Loaded, Notice } from '../parts/states';
import { useMay } from '../shell/session';
import { useUnits } from '../shell/units';
import { PUMP } from './pump-figures';
import { retire, STORED_RESULTS_STAY } from './retire';

type Pump = Schemas['PumpSummary'];
type Filter = { q?: string; vendor?: string; type?: (typeof PUMP_TYPES)[number] };

/** Not drawn again when only the list turns its page. */
const Coverage = memo(function Coverage(query: Filter): ReactNode {
  const units = useUnits();
  const coverage = useQuery({
    queryKey: ['coverage', query],
    queryFn: () => bodyOf(api.GET('/v1/catalog/coverage', { params: { query } })),
    placeholderData: keepPreviousData,
  });
  const { pumps = [], total = 0 } = coverage.data ?? {};
  const sample = pumps.length < total ? `A sample of ${grouped(pumps.length)} of the ` : '';
  const vendors = new Map(useQuery(catalogQuery).data?.vendors.map((each) => [nameKey(each.name), each]));
  const linked = pumps.map((pump) => {
    const { name = pump.vendor, synthetic = false } = vendors.get(nameKey(pump.vendor)) ?? {};
    return { ...pump, vendor: name, synthetic, href: `/catalog/pumps/${pump.pumpId}` };
  });
  return (
    <Card
      title="Coverage"
      about={
        total > 0 &&
        `${sample}${counted(total, 'pump')}, each at its best efficiency point.${total > CROWDED ? ' One mark stands for those that lie together.' : ''}`
      }
    >
      <Loaded query={coverage}>
        {() =>
          total > 0 ? (
            <ChartView draw={(width) => coverageChart(linked, { width, units })} />
          ) : (
            <Empty>There is nothing to draw.</Empty>
          )
        }
      </Loaded>
    </Card>
  );
});

function PumpList({ filter }: { filter: Filter }): ReactNode {
  const units = useUnits();
  const [{ cursor }] = useAddress();
  const query = { ...filter, cursor, limit: PAGE_SIZE };
  const pumps = useQuery({
    queryKey: ['pumps', query],
    queryFn: () => bodyOf(api.GET('/v1/pumps', { params: { query } })),
    placeholderData: keepPreviousData,
  });
  const name = (pump: Pump): ReactNode => (
    <>
      <Anchor component={Link} to={`pumps/${pump.id}`}>
        {nameOfPump(pump)}
      </Anchor>{' '}
      <SyntheticTag {...pump} /> {!pump.quantities.includes('npshr_m') && <Tag color="yellow">No NPSHr</Tag>}{' '}
      {pump.inDoubt && <Tag color="red">In doubt</Tag>}
      <Text size="xs" c="dimmed" className="narrow-only">
        {figureText(PUMP.speed, pump, units)}
      </Text>
    </>
  );
  return (
    <Card title="Pumps">
      <Paged
        query={pumps}
        empty={
          Object.values(filter).some(Boolean)
            ? 'No pump matches.'
            : "The catalog is empty. An admin can import a vendor's curves."
        }
      >
        {(items) => (
          <DataTable
            label="Pumps"
            rows={items}
            columns={[
              { heading: 'Pump', cell: name },
              ...[PUMP.speed, PUMP.impellers].map((figure) =>
                figureColumn<Pump>(figure, units, { wideOnly: true }),
              ),
              ...[PUMP.flow, PUMP.head].map((figure) => figureColumn<Pump>(figure, units)),
              figureColumn<Pump>(PUMP.efficiency, units, { wideOnly: true }),
            ]}
          />
        )}
      </Paged>
    </Card>
  );
}

export function CatalogPage(): ReactNode {
  const [{ q, vendor, type }, change] = useAddress();
  const isAdmin = useMay('admin');
  const { data: catalog } = useQuery(catalogQuery);
  const filter = { q, vendor, type: PUMP_TYPES.find((known) => known === type) };
  const chosen = catalog?.vendors.find(({ name }) => nameKey(name) === nameKey(vendor ?? ''));
  const exports = ['csv', 'xlsx'].map((format): [string, string] => [
    `These pumps (${format.toUpperCase()})`,
    addressOf('/v1/catalog/export', {}, { ...filter, format }),
  ]);
  const vendors =
    catalog?.vendors.map(({ name, pumps }) => ({ value: name, label: `${name} (${grouped(pumps)})` })) ?? [];
  return (
    <Page
      title="Catalog"
      about={
        catalog &&
        `${counted(catalog.pumps, 'pump')} of ${counted(catalog.vendors.length, 'vendor')} · Version ${catalog.version}`
      }
      actions={
        <>
          <Button variant="default" component={Link} to="versions">
            Versions
          </Button>
          {isAdmin && (
            <Button variant="default" component={Link} to="doubts">
              Doubts
            </Button>
          )}
          <Button
            variant="default"
            component="a"
            download
            href={addressOf('/v1/catalog/gaps', {}, filter)}
            title="A workbook of what these pumps lack, to be filled in and imported"
          >
            Ask the vendor
          </Button>
          <Downloads quiet label="Export" of={exports} />
          {isAdmin && (
            <Button component={Link} to="imports">
              Import curves
            </Button>
          )}
        </>
      }
    >
      {catalog && catalog.syntheticPumps > 0 && (
        <Notice>
          <Group gap="xs" justify="space-between">
            The catalog holds {counted(catalog.syntheticPumps, 'synthetic pump')}, generated for
            demonstration, which cannot be bought.
            {isAdmin && (
              <Confirmed
                size="xs"
                label="Retire them"
                question={`Retire ${counted(catalog.syntheticPumps, 'synthetic pump')}?`}
                consequence={STORED_RESULTS_STAY}
                act={() => retire({ synthetic: true })}
              />
            )}
          </Group>
        </Notice>
      )}
      {catalog && catalog.pumpsInDoubt > 0 && (
        <Notice>
          In doubt, and so on no shortlist until an admin confirms or mends the curves:{' '}
          {counted(catalog.pumpsInDoubt, 'pump')}.
        </Notice>
      )}
      <Group gap="xs">
        <SearchBox label="Search vendors and models" />
        <NativeSelect
          aria-label="Vendor"
          maw={260}
          data={[{ value: '', label: 'All vendors' }, ...vendors]}
          value={chosen?.name ?? ''}
          onChange={({ target }) => change({ vendor: target.value, cursor: undefined })}
        />
        <NativeSelect
          aria-label="Type"
          data={[
            { value: '', label: 'All types' },
            ...PUMP_TYPES.map((value) => ({ value, label: inWords(value) })),
          ]}
          value={type ?? ''}
          onChange={({ target }) => change({ type: target.value, cursor: undefined })}
        />
        {isAdmin && chosen && (
          <Confirmed
            label="Retire this vendor"
            question={`Retire ${counted(chosen.pumps, 'pump')} of ${chosen.name}?`}
            consequence={`These are all its pumps, however its name is spelt and whatever the search shows. ${STORED_RESULTS_STAY}`}
            act={() => retire({ vendor }).then(() => change({ vendor: undefined }))}
          />
        )}
      </Group>
      <div className="columns">
        <Stack className="tall">
          <Coverage {...filter} />
        </Stack>
        <PumpList filter={filter} />
      </div>
    </Page>
  );
}
