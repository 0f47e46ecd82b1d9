// An offered pump has its own impeller. It is run in every way that the service allows, however far from the duty.
import { covers, type Cut, performanceOf, type Pump, sideOf, trimsThrough } from '@pumpselect/curves';
import { unheld } from '../controls/as-run';
import { type Control, type Regulation, type Share, type Supplied } from '../controls/control';
import { drivenPerformance } from '../controls/speed';
import { mostHead } from '../controls/throttle';
import { Configuration } from '../operation/configuration';
import type { Options } from '../operation/options';
import { staging } from '../running/staging';

/** It regulates as the control does and, where that cannot hold the pump, leaves it where it ends up. */
function wherever(control: Control): Regulation {
  return {
    ...control,
    run(supplied, share) {
      const performance = control.hasDrive
        ? drivenPerformance(supplied, share)
        : supplied.performanceIn(share.viscosityCst);
      return (
        control.run(supplied, share) ?? {
          ...unheld(performance, share, !control.runsFreely?.(share)),
          paysForFullHead: true,
        }
      );
    },
  };
}

/** Once the impeller is chosen, `fixed` and `trim` run alike, so only the one that describes it is kept. */
function controlsFor(cut: Cut, controls: readonly Control[]): Control[] {
  const [fitting, other] = cut.kind === 'published' ? ['fixed', 'trim'] : ['trim', 'fixed'];
  const hasFitting = controls.some(({ name }) => name === fitting);
  return controls.filter(({ name }) => !hasFitting || name !== other);
}

/** The impellers that a vendor who names none could mean. */
function possibleCuts(pump: Pump, { flow, head, viscosityCst }: Share, { service }: Options): Cut[] {
  const trims = service.controls.includes('trim') ? trimsThrough(pump, flow, head, viscosityCst) : [];
  return [
    ...pump.impellers.map((impeller): Cut => ({ kind: 'published', impeller })),
    ...trims.map(({ cut }) => cut).filter(({ kind }) => kind !== 'published'),
  ];
}

/** Whether it gives more, where it is sized, than the service lets its control take up. */
export function isOversized({ control, sizing, set: { sizing: share } }: Configuration): boolean {
  const { performance } = sizing;
  if (control.hasDrive) return sizing.isThrottled;
  if (control.name === 'bypass') return false;
  if (control.name === 'throttle') return sideOf(performance, share.flow, mostHead(share)) > 0;
  return covers(performance, share.mostFlow)
    ? sideOf(performance, share.mostFlow, share.headAtMostFlow) > 0
    : sizing.offCurve === 'high-flow' ||
        performance.head(performance.maxFlow) > share.systemHead(performance.maxFlow);
}

/** With `offered`, or with each impeller that could be meant. */
export function configurationsWith(options: Options, pump: Pump, offered: Cut | undefined): Configuration[] {
  const configurations: Configuration[] = [];
  for (const set of options.sets) {
    for (const cut of offered ? [offered] : possibleCuts(pump, set.sizing, options)) {
      const supplied: Supplied = { pump, cut, performanceIn: (cst) => performanceOf(pump, cut, cst) };
      for (const control of controlsFor(cut, options.controls)) {
        const regulation = wherever(control);
        const running = regulation.run(supplied, set.sizing)!;
        const configuration = new Configuration(pump, regulation, set, { cut, running }, staging);
        if (configuration.runsAtDuty) configurations.push(configuration);
      }
    }
  }
  return configurations;
}
