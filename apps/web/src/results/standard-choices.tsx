import { Anchor, Modal, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { nameOfPump } from '@pumpselect/curves';
import { formatNumber } from '@pumpselect/hydraulics';
import type { ServiceAssignment } from '@pumpselect/standardisation';
import { cautionsOf, configurationOf } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { queryOf } from '../parts/address';
import { SyntheticTag } from '../parts/badges';
import { DataTable } from '../parts/data-table';
import { Card } from '../parts/page';
import { InUnits, Notice, Sentences } from '../parts/states';
import { useUnits } from '../shell/units';
import { Checks } from './checks';

interface ChoicesProps {
  assignment: ServiceAssignment[];
  /** The plant that was standardised, where it was one alone. */
  plantId: string | undefined;
}

const remarksOn = ({ offer, warnings = [] }: ServiceAssignment): string[] =>
  [...cautionsOf(offer), ...warnings].map(({ message }) => message);

/** By `pumpId`, for a model that serves several services: what is to be checked in every one of them. */
function sharedRemarks(assignment: ServiceAssignment[]): Map<string, { name: string; remarks: string[] }> {
  const shared = new Map<string, { name: string; remarks: string[]; services: number }>();
  for (const choice of assignment) {
    const own = remarksOn(choice);
    const { remarks = own, services = 0 } = shared.get(choice.offer.pumpId) ?? {};
    shared.set(choice.offer.pumpId, {
      name: nameOfPump(choice.offer),
      remarks: remarks.filter((each) => own.includes(each)),
      services: services + 1,
    });
  }
  return new Map([...shared].filter(([, { services }]) => services > 1));
}

interface ChoiceProps extends Pick<ChoicesProps, 'plantId'> {
  choice: ServiceAssignment;
  /** Remarks that stand above the table. */
  said?: string[];
}

function Choice({ choice, plantId, said = [] }: ChoiceProps): ReactNode {
  const { offer, tag, evaluationId = plantId } = choice;
  const [isOpen, { open, close }] = useDisclosure();
  const inResult = evaluationId && (
    <Anchor
      component={Link}
      size="xs"
      underline="always"
      to={`/plants/${evaluationId}${queryOf({ service: tag, pump: offer.pumpId, tab: 'checks' })}`}
    >
      In its plant&apos;s result
    </Anchor>
  );
  return (
    <>
      {nameOfPump(offer)} <SyntheticTag {...offer} />{' '}
      {offer.checks ? (
        <>
          <Anchor
            component="button"
            type="button"
            size="xs"
            underline="always"
            aria-label={`Checks of ${tag}`}
            onClick={open}
          >
            Checks
          </Anchor>
          <Modal opened={isOpen} onClose={close} size="xl" title={`${tag}: ${nameOfPump(offer)}`}>
            <Checks checks={offer.checks} warnings={offer.warnings ?? []} />
            {inResult}
          </Modal>
        </>
      ) : (
        inResult
      )}
      {remarksOn(choice)
        .filter((message) => !said.includes(message))
        .map((message) => (
          <Text key={message} size="xs" c="dimmed" maw={480}>
            To check: <InUnits>{message}</InUnits>
          </Text>
        ))}
    </>
  );
}

/** The pump that a standardisation chose for each service, with what a buyer should know of it. */
export function StandardChoices({ assignment, plantId }: ChoicesProps): ReactNode {
  const units = useUnits();
  const hasPlants = new Set(assignment.map(({ plant }) => plant)).size > 1;
  const shared = sharedRemarks(assignment);
  const once = [...shared.values()].flatMap(({ name, remarks }) =>
    remarks.map((remark) => `${name}: ${remark}`),
  );
  return (
    <Card title="The pump for each service">
      {once.length > 0 && (
        <Notice title="To check, in every service of a model">
          <Sentences of={once} />
        </Notice>
      )}
      <DataTable
        label="The pump for each service"
        sortable
        rows={assignment}
        columns={[
          hasPlants && { heading: 'Plant', cell: ({ plant }) => plant, sortBy: ({ plant }) => plant },
          { heading: 'Service', cell: ({ tag }) => tag, sortBy: ({ tag }) => tag },
          {
            heading: 'Pump',
            cell: (choice) => (
              <Choice choice={choice} plantId={plantId} said={shared.get(choice.offer.pumpId)?.remarks} />
            ),
            sortBy: ({ offer }) => nameOfPump(offer),
          },
          {
            heading: 'Configuration',
            wideOnly: true,
            cell: ({ offer }) => configurationOf(offer, units),
          },
          {
            heading: 'Net efficiency (%)',
            numeric: true,
            wideOnly: true,
            cell: ({ offer }) => formatNumber(offer.efficiencyPct, 1),
            sortBy: ({ offer }) => offer.efficiencyPct,
          },
          {
            heading: 'Given up (points)',
            numeric: true,
            cell: ({ efficiencyLossPct }) => formatNumber(efficiencyLossPct, 1),
            sortBy: ({ efficiencyLossPct }) => efficiencyLossPct,
          },
        ]}
      />
    </Card>
  );
}
