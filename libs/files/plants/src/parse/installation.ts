import { exceeds } from '@pumpselect/curves';
import type { Installation, PipedSide, StatedHead, StatedSuction } from '@pumpselect/hydraulics';
import { formatQuantity } from '@pumpselect/units';
import { absolutePaOf, type Conditions, flowM3hOf, metresOf } from './conditions';
import type { Place } from './place';
import type { ServiceFields } from './read-fields';
import { lineOf, sideOf } from './sides';

const DEFAULT_SUCTION_LOSS_M = 1;
const NEEDS_LEVEL =
  'give the height of the surface above the pump, such as "2 m"; below the pump it is negative';

/** A field of the short form, the side that it may not stand beside, and what to do. */
const CLASHES = [
  ['npsha', 'suction', 'give npsha or suction, not both'],
  ['head', 'discharge', 'give head or discharge, not both'],
  ['staticHead', 'discharge', 'the levels and pressures give the static head; leave staticHead out'],
  ['suctionLoss', 'suction', 'this goes with npsha; beside suction, write it as suction.loss'],
  ['suctionPressure', 'suction', 'this goes with npsha; beside suction, write it as suction.pressure'],
  ['submergence', 'suction', 'this goes with npsha; beside suction, the level is the submergence'],
] as const;

function checkForm(fields: ServiceFields, place: Place): void {
  for (const [field, side, message] of CLASHES) {
    if (field in fields && side in fields) place.at(field).refuse(message);
  }
  if (!('suction' in fields)) {
    if ('discharge' in fields) {
      place
        .at('suction')
        .refuse('discharge needs suction beside it; describe both sides, or give head and npsha');
    } else if (!('npsha' in fields)) {
      place
        .at('npsha')
        .refuse('give npsha, such as "6 m", or describe the suction side; NPSHa is never assumed');
    }
  }
  if (!('discharge' in fields || 'head' in fields)) {
    place.at('head').refuse('give head, such as "30 m", or describe the suction and discharge sides');
  }
  if (fields.allowance && fields.suction?.allowance) {
    place.at('allowance').refuse('give the allowance here or in suction, not both');
  }
}

function inletPressurePa(
  name: 'suctionPressure' | 'maxSuctionPressure',
  fields: ServiceFields,
  conditions: Conditions,
  place: Place,
): number | undefined {
  const pressurePa = fields[name] && absolutePaOf(fields[name], conditions);
  if (pressurePa && pressurePa < 0)
    place.at(name).refuse('this is below a full vacuum; correct the pressure');
  return pressurePa;
}

function suctionOf(
  fields: ServiceFields,
  conditions: Conditions,
  place: Place,
): PipedSide | StatedSuction | undefined {
  const { suction, npsha, suctionLoss, closedLoop } = fields;
  if (suction) {
    if (!suction.level && !closedLoop) place.at('suction.level').refuse(NEEDS_LEVEL);
    return sideOf(suction, conditions, place.at('suction'));
  }
  return (
    npsha && {
      form: 'stated',
      npshaM: metresOf(npsha, conditions),
      lossM: suctionLoss ? metresOf(suctionLoss, conditions) : DEFAULT_SUCTION_LOSS_M,
      pressurePa: inletPressurePa('suctionPressure', fields, conditions, place),
    }
  );
}

function statedHead(fields: ServiceFields, conditions: Conditions, place: Place): StatedHead | undefined {
  if (!fields.head) return undefined;
  const headM = metresOf(fields.head, conditions);
  const staticHeadM = fields.staticHead ? metresOf(fields.staticHead, conditions) : Math.min(0, headM);
  if (staticHeadM > headM) {
    const [part, whole] = [staticHeadM, headM].map((metres) =>
      formatQuantity(metres, 'head', conditions.units),
    );
    place
      .at('staticHead')
      .refuse(`${part} is more than the head of ${whole}, which includes it; correct one of them`);
  }
  if (fields.closedLoop && fields.staticHead?.value) {
    place.at('staticHead').refuse('a closed loop has no static head; leave out one of them');
  }
  if (!fields.closedLoop && !fields.staticHead) {
    place.warn(
      'default-static-head',
      'No staticHead is given, so all of the head is taken as friction. If some is static, a pump that is not ' +
        'throttled or trimmed to the duty settles at a higher flow than shown.',
    );
  }
  return { form: 'stated', headM, staticHeadM };
}

function dischargeOf(
  fields: ServiceFields,
  suction: PipedSide,
  conditions: Conditions,
  place: Place,
): PipedSide | undefined {
  const { discharge } = fields;
  if (!discharge) return undefined;
  if (fields.closedLoop) {
    if (discharge.level || discharge.pressure) {
      place.warn(
        'closed-loop',
        'In a closed loop the discharge level and pressure add no head: only losses count.',
      );
    }
    return { ...suction, ...lineOf(discharge, conditions, place) };
  }
  if (!discharge.level) place.at('level').refuse(NEEDS_LEVEL);
  const written = fields.suction?.pressure;
  const open = !written || (written.dimension === 'gauge' && written.value === 0);
  if (!open && !discharge.pressure) {
    place
      .at('pressure')
      .refuse('the suction vessel is closed, so give this pressure too; "0 barg" is open to the air');
  }
  return sideOf(discharge, conditions, place);
}

/** Undefined where a part is missing. It may hold NaN where a problem has been noted. */
export function installationOf(
  fields: ServiceFields,
  conditions: Conditions,
  place: Place,
): Installation | undefined {
  checkForm(fields, place);
  if (!fields.flow) place.at('flow').refuse('a service needs its flow, such as "100 m3/h"');
  const suction = suctionOf(fields, conditions, place);
  const discharge =
    statedHead(fields, conditions, place) ??
    (suction?.form === 'piped' ? dischargeOf(fields, suction, conditions, place.at('discharge')) : undefined);
  const maxSuctionPressurePa = inletPressurePa('maxSuctionPressure', fields, conditions, place);
  if (suction?.form === 'stated' && exceeds(suction.pressurePa ?? NaN, maxSuctionPressurePa ?? NaN)) {
    place.at('maxSuctionPressure').refuse('this is below suctionPressure; correct one of them');
  }
  const allowance = fields.allowance ?? fields.suction?.allowance;
  if (!conditions.fluid || !fields.flow || !suction || !discharge) return undefined;
  return {
    fluid: conditions.fluid,
    atmosphericPressurePa: conditions.airPa,
    flowM3h: flowM3hOf(fields.flow, conditions),
    suction,
    discharge,
    maxSuctionPressurePa,
    closedLoop: fields.closedLoop ?? false,
    allowanceM: allowance ? metresOf(allowance, conditions) : 0,
    foulingFactor: 1,
  };
}
