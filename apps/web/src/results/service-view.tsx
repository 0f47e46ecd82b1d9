import { Stack } from '@mantine/core';
import { costChart } from '@pumpselect/charts';
import type { ServiceResult } from '@pumpselect/selection';
import { DUTY, figureText, liquidName } from '@pumpselect/wording';
import { type ReactNode, useRef } from 'react';
import { inFormWords } from '../editor/plant-words';
import { useAddress } from '../parts/address';
import { ChartView } from '../parts/chart-view';
import { Card, Stats } from '../parts/page';
import { Notice, Sentences } from '../parts/states';
import { useUnits } from '../shell/units';
import { EXISTING, ExistingPump } from './existing-pump';
import { NearMisses, NoPump } from './near-misses';
import { PumpPanel } from './pump-panel';
import { ServiceInFull } from './service-in-full';
import { Shortlist } from './shortlist';
import { WhyNot } from './why-not';

function Summary({ service }: { service: ServiceResult }): ReactNode {
  const units = useUnits();
  const warnings = service.warnings
    .filter(({ code }) => code !== 'empty-shortlist')
    .map(({ message }) => inFormWords(message));
  const figures = [DUTY.flow, DUTY.head, DUTY.npsha].map((figure): [string, string] => [
    figure.label,
    figureText(figure, service, units),
  ]);
  return (
    <div className="card columns">
      <Stats of={[['Service', service.tag], ...figures, ['Liquid', liquidName(service.fluid, units)]]} />
      {warnings.length > 0 && (
        <Notice>
          <Sentences of={warnings} />
        </Notice>
      )}
    </div>
  );
}

export function ServiceView({ id, service }: { id: string; service: ServiceResult }): ReactNode {
  const { tag, shortlist, rejected, empty, economics, existing } = service;
  const [{ pump = existing ? EXISTING : (shortlist[0] ?? rejected[0])?.pumpId }, change] = useAddress();
  const panel = useRef<HTMLDivElement>(null);
  const place = { id, tag };
  const show = (pumpId: string): void => {
    change({ pump: pumpId });
    const { top = 0 } = panel.current?.getBoundingClientRect() ?? {};
    // On a narrow screen, or from far down the page, the pump would be shown out of sight.
    if (top >= -300 && top <= 0.7 * innerHeight) return;
    panel.current?.scrollIntoView();
    panel.current?.focus({ preventScroll: true });
  };
  return (
    <>
      <Summary service={service} />
      <div className="columns">
        <Stack>
          {existing && (
            <ExistingPump offer={existing} shortlist={service.shortlist} shown={pump} onShow={show} />
          )}
          {empty ? (
            <NoPump place={place} empty={empty} />
          ) : (
            <Shortlist service={service} shown={pump} onShow={show} />
          )}
        </Stack>
        <div className="tall" ref={panel} tabIndex={-1}>
          {pump && <PumpPanel place={place} service={service} pumpId={pump} />}
        </div>
        <Stack>
          <NearMisses place={place} service={service} onShow={show} />
          {shortlist.some(({ cost }) => cost.lifeCycle !== null) && (
            <Card
              title="Life-cycle cost"
              about={`With energy at ${economics.energyPricePerKwh} a kWh, discounted at ${economics.discountRatePct} %.`}
            >
              <ChartView draw={(width) => costChart(shortlist, economics.years, width)} />
            </Card>
          )}
          <WhyNot onShow={show} />
          <ServiceInFull service={service} />
        </Stack>
      </div>
    </>
  );
}
