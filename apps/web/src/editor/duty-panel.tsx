import { Alert, Anchor, List, Stack, Text } from '@mantine/core';
import type { Problem } from '@pumpselect/input';
import { BRANCH_FIGURES, DUTY, figureText, NOT_KNOWN, PIPE_FIGURES } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { FigureTable } from '../parts/data-table';
import { Card, Stats } from '../parts/page';
import { Failure, InUnits, Notice, Sentences } from '../parts/states';
import { useUnits } from '../shell/units';
import { BestPumps } from './best-pumps';
import type { DraftService } from './draft';
import { inFormWords } from './plant-words';
import { Sketch } from './sketch';
import type { Check } from './use-check';

const MOST_PROBLEMS = 8;
const FIGURES = [DUTY.head, DUTY.npsha, DUTY.power];

interface DutyPanelProps {
  service: DraftService;
  /** Changes when another service is shown. */
  place: string;
  check: Check;
  /** Of the whole plant. */
  problems: Problem[];
  labelOf: (path: string) => string;
  goTo: (path: string) => void;
  children: ReactNode;
}

/** What the service asks of a pump, and the best that give it, as it is typed. */
export function DutyPanel({
  service,
  place,
  check: { description, missing, failure, validPlant },
  problems,
  labelOf,
  goTo,
  children,
}: DutyPanelProps): ReactNode {
  const units = useUnits();
  const warnings = description?.warnings.map(({ message }) => inFormWords(message)) ?? [];
  const needsPump = !description?.warnings.some(({ code }) => code === 'no-pump-needed');
  return (
    <Card title="What the pump must do">
      <Sketch service={service} description={description} />
      <div aria-live="polite">
        <Stats
          of={FIGURES.map((figure) => [
            figure.label,
            description ? figureText(figure, description, units) : NOT_KNOWN,
          ])}
        />
      </div>
      {description?.duty.controlValveLossM !== undefined && (
        <Text size="sm" c="dimmed">
          The head includes {figureText(DUTY.controlValve, description, units)} for the control valve.
        </Text>
      )}
      {children}
      <Stack gap="sm" className={needsPump ? 'outlook' : undefined}>
        {missing.length > 0 && problems.length === 0 && (
          <Text size="sm" c="dimmed">
            Still to fill in: {missing.join(', ')}.
          </Text>
        )}
        <Failure error={failure} />
        {problems.length > 0 && (
          <Alert
            color="red"
            p="sm"
            title={problems.length === 1 ? 'One thing to mend' : `${problems.length} things to mend`}
          >
            <List size="sm">
              {problems.slice(0, MOST_PROBLEMS).map(({ path, message }) => (
                <List.Item key={path + message}>
                  {path && (
                    <>
                      <Anchor component="button" type="button" underline="always" onClick={() => goTo(path)}>
                        {labelOf(path)}
                      </Anchor>
                      :{' '}
                    </>
                  )}
                  <InUnits>{message}</InUnits>
                </List.Item>
              ))}
            </List>
          </Alert>
        )}
        {missing.length === 0 && problems.length === 0 && !failure && needsPump && (
          <BestPumps key={place} plant={validPlant} warnings={warnings.length} />
        )}
      </Stack>
      {warnings.length > 0 && (
        <Notice>
          <Sentences of={warnings} />
        </Notice>
      )}
      {description?.branches && (
        <FigureTable label="Branches" figures={BRANCH_FIGURES} rows={description.branches} />
      )}
      {description && description.pipes.length > 0 && (
        <FigureTable label="Flow in the pipes" figures={PIPE_FIGURES} rows={description.pipes} />
      )}
    </Card>
  );
}
