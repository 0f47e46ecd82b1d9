import { Group, Radio, Stack, Title } from '@mantine/core';
import { type ReactNode, useRef } from 'react';
import type { Field } from '../form/field';
import { Fields, Fold } from '../form/fields';
import { useForm } from '../form/form-context';
import { type DraftService, formOf, inForm, type ServiceForm as Form } from './draft';
import { SERVICE } from './plant-fields';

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

const INSTALLATION: Record<Form, Field[]> = {
  stated: [...SERVICE.installation, ...SERVICE.statedSuctionMore],
  suction: [...SERVICE.installation, ...SERVICE.suctionMore],
  piped: [...SERVICE.loop, ...SERVICE.installation, ...SERVICE.suctionMore],
};

export function ServiceForm({
  service,
  index,
  rules,
}: {
  service: DraftService;
  index: number;
  rules: Field[];
}): ReactNode {
  const { set } = useForm();
  const base = ['services', index];
  const form = formOf(service);
  // What another form has no place for comes back with its own.
  const earlier = useRef<DraftService>({});
  const change = (next: Form): void => {
    set(base, inForm(service, next, earlier.current));
    earlier.current = { ...earlier.current, ...service };
  };
  return (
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
          <Fields base={base} fields={fields} />
        </div>
      ))}
      <div>
        <Fold title="Properties of the liquid" base={base} fields={SERVICE.liquid} />
        <Fold title="Hours and further flows" base={base} fields={SERVICE.cases} />
        <Fold title="Ranges of level, temperature and fouling" base={base} fields={SERVICE.ranges} />
        <Fold title="Installation" base={base} fields={INSTALLATION[form]} />
        <Fold title="Rules for this service" base={base} fields={rules} />
        <Fold title="Costs for this service" base={base} fields={SERVICE.economics} />
        <Fold title="Output and notes" base={base} fields={SERVICE.output} />
      </div>
    </Stack>
  );
}
