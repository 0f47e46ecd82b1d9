import type { ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, bodyOf } from '../api/client';
import { type Field, number, text } from '../form/field';
import { FormDialog } from '../form/form-dialog';
import { allBids, type Enquiry } from './enquiry';

const TITLE_FIELDS = [
  text('name', 'Name of the enquiry', { required: true, length: 'line' }),
  text('project.number', 'Project number'),
  text('project.revision', 'Revision'),
  text('project.preparedBy', 'Prepared by'),
  text('project.checkedBy', 'Checked by'),
];

const read = (id: string): Promise<Enquiry> =>
  bodyOf(api.GET('/v1/enquiries/{id}', { params: { path: { id } } }));

const titleOf = ({ name, project }: Enquiry): Pick<Enquiry, 'name' | 'project'> => ({ name, project });

export function TitleBlock({ enquiry }: { enquiry: Enquiry }): ReactNode {
  const { id } = enquiry;
  return (
    <FormDialog
      label="Title block"
      title="Title block"
      about="It is printed on the request, the evaluation and the questions."
      submit="Save"
      initial={titleOf(enquiry)}
      reread={() => read(id).then(titleOf)}
      fields={TITLE_FIELDS}
      send={({ name: typed, project: block = {} }) =>
        bodyOf(
          api.PATCH('/v1/enquiries/{id}', {
            params: { path: { id } },
            body: { name: typed, project: block },
          }),
        )
      }
    />
  );
}

interface Rates {
  currency?: string;
  exchangeRates?: Record<string, number>;
  /** By the currency that they were rates into. */
  earlierRates?: Record<string, Rates['exchangeRates']>;
}

const codeOf = ({ currency = '' }: Rates): string => currency.trim().toUpperCase();

const ratesOf = ({ package: { currency }, services }: Enquiry): Rates => ({
  currency: currency ?? services[0]?.economics.currency ?? undefined,
  exchangeRates: Object.fromEntries(
    services.flatMap(({ economics }) => Object.entries(economics.exchangeRates)),
  ),
});

/** A rate into one currency means nothing in another, so the rates go and come with their currency. */
function withOwnRates(next: Rates, before: Rates): Rates {
  if (codeOf(next) === codeOf(before)) return next;
  const earlierRates = { ...before.earlierRates, [codeOf(before)]: before.exchangeRates };
  return { currency: next.currency, exchangeRates: earlierRates[codeOf(next)], earlierRates };
}

/** The currency in which bids are compared, and a rate for each other one that is quoted. */
export function Currencies({
  enquiry,
  label = 'Currency and rates',
  button,
}: {
  enquiry: Enquiry;
  label?: string;
  button?: ButtonProps;
}): ReactNode {
  const { id } = enquiry;
  const stored = ratesOf(enquiry);
  const quoted = [...new Set(allBids(enquiry).flatMap(({ currency }) => currency ?? []))].sort();
  const fieldsFor = (rates: Rates): Field[] => [
    text('currency', 'Compare costs in', {
      required: true,
      suggestions: quoted,
      hint: 'Three letters. The price of energy is taken to be in it',
    }),
    ...[...new Set([...quoted, ...Object.keys(stored.exchangeRates ?? {})])]
      .filter((code) => code !== codeOf(rates))
      .map((code) =>
        number(`exchangeRates.${code}`, `1 ${code} is worth`, { unit: codeOf(rates), isSmall: true }),
      ),
  ];
  function send(rates: Rates): Promise<unknown> {
    const others = Object.entries(rates.exchangeRates ?? {}).filter(([code]) => code !== codeOf(rates));
    const body = { currency: codeOf(rates), exchangeRates: Object.fromEntries(others) };
    return bodyOf(api.PATCH('/v1/enquiries/{id}', { params: { path: { id } }, body }));
  }
  return (
    <FormDialog<Rates, unknown>
      label={label}
      button={button}
      title="Currency and exchange rates"
      about="A price in another currency has no cost, and ranks after those that have one, until it has a rate."
      submit="Save"
      initial={stored}
      reread={() => read(id).then(ratesOf)}
      fields={fieldsFor}
      onEdit={withOwnRates}
      send={send}
    />
  );
}
