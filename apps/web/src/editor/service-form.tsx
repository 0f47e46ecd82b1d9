import { Group, Radio, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Field } from '../form/field';
import { Fields, Fold } from '../form/fields';
import { BareIsMetric, useForm } from '../form/form-context';
import { type Draft, formOf, inForm, type ServiceForm as Form } from './draft';
import { SERVICE } from './plant-fields';
import { hasUsUnits, motorStandardOf } from './plant-units';
import { fieldsFor } from './service-fields';
import { useExistingFields } from './use-existing-fields';

const FORMS: Record<Form, string> = {
  stated: 'Head and NPSHa',
  suction: 'Head and suction piping',
  piped: 'All the piping',
};

const SECTIONS: Record<Form, [title: string, fields: Field[]][]> = {
  stated: [['Head and NPSHa', [...SERVICE.statedHead, ...SERVICE.statedSuction]]],
  suction: [
    ['Head', SERVICE.statedHead],
    ['Suction side', SERVICE.suction],
  ],
  piped: [
    ['Suction side', SERVICE.suction],
    ['Discharge side', SERVICE.discharge],
  ],
};

export function ServiceForm({
  draft,
  index,
  rules,
}: {
  draft: Draft;
  index: number;
  rules: Field[];
}): ReactNode {
  const { set } = useForm();
  const base = ['services', index];
  const service = draft.services[index]!;
  const form = formOf(service);
  const change = (next: Form): void => set(base, inForm(service, next));
  const output = SERVICE.output.map((field) =>
    field.key === 'motorStandard'
      ? { ...field, fallback: `Default (${motorStandardOf(draft, service).toUpperCase()})` }
      : field,
  );
  const folds = {
    'Properties of the liquid': SERVICE.liquid,
    'Hours and further flows': SERVICE.cases,
    'Staging, on-off running and minimum flow': SERVICE.running,
    'Ranges of level, temperature and fouling': SERVICE.ranges,
    'Closed loop and set point': SERVICE.loop,
    Installation: SERVICE.installation,
    'Design conditions, seal plan and area class': SERVICE.process,
    'A motor that is given': SERVICE.motor,
    'The pump that is there today': useExistingFields(service),
    'Rules for this service': rules,
    'Costs for this service': SERVICE.economics,
    'Output and notes': output,
  };
  return (
    <BareIsMetric value={!hasUsUnits(draft, service)}>
      <Stack>
        <Fields base={base} fields={SERVICE.duty} />
        <Radio.Group label="What you know of the system" value={form} onChange={change}>
          <Group mt={6} gap="xs">
            {Object.entries(FORMS).map(([value, label]) => (
              <Radio key={value} value={value} label={label} mr="sm" />
            ))}
          </Group>
        </Radio.Group>
        {[...SECTIONS[form], ['Choosing', SERVICE.choosing] as const].map(([title, fields]) => (
          <div key={title}>
            <Title order={3} size="h5" mb={6}>
              {title}
            </Title>
            <Fields base={base} fields={fieldsFor(service, fields)} />
          </div>
        ))}
        <div>
          {Object.entries(folds).map(([title, fields]) => (
            <Fold key={title} title={title} base={base} fields={fieldsFor(service, fields)} />
          ))}
        </div>
      </Stack>
    </BareIsMetric>
  );
}
