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

export function TitleBlock({ enquiry: { id, name, project } }: { enquiry: Enquiry }): ReactNode {
  return (
    <FormDialog
      label="Title block"
      title="Title block"
      about="It is printed on the request, the evaluation and the questions."
      submit="Save"
      initial={{ name, project }}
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
  const { id, services } = enquiry;
  const current = enquiry.package.currency ?? services[0]?.economics.currency ?? undefined;
  const known = Object.fromEntries(
    services.flatMap(({ economics }) => Object.entries(economics.exchangeRates)),
  );
  const quoted = [...new Set(allBids(enquiry).flatMap(({ currency }) => currency ?? []))].sort();
  const codeOf = ({ currency = '' }: Rates): string => currency.trim().toUpperCase();
  const fieldsFor = (rates: Rates): Field[] => [
    text('currency', 'Compare costs in', {
      required: true,
      suggestions: quoted,
      hint: 'Three letters. The price of energy is taken to be in it',
    }),
    ...[...new Set([...quoted, ...Object.keys(known)])]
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
      initial={{ currency: current, exchangeRates: known }}
      fields={fieldsFor}
      // A rate into one currency means nothing in another.
      onEdit={(next, before) => (codeOf(next) === codeOf(before) ? next : { currency: next.currency })}
      send={send}
    />
  );
}
