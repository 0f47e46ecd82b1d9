import { exceeds } from '@pumpselect/curves';
import {
  type Installation,
  type PipedSide,
  pressureHead,
  type StatedHead,
  type StatedSuction,
} from '@pumpselect/hydraulics';
import { formatQuantity } from '@pumpselect/units';
import { absolutePaOf, type Conditions, flowM3hOf, metresOf } from './conditions';
import { dischargeOf } from './discharge';
import type { Place } from './place';
import { given, type ServiceFields } from './read-fields';
import { NEEDS_LEVEL, sideOf } from './sides';

const DEFAULT_SUCTION_LOSS_M = 1;
/** A data sheet rounds its head and its flange pressures apart, so they may differ by this fraction. */
const SAME_HEAD_WITHIN = 0.02;

/** A field of the short form, the side that it may not stand beside, and what to do. */
const CLASHES = [
  ['npsha', 'suction', 'give npsha or suction, not both'],
  ['head', 'discharge', 'give head or discharge, not both'],
  ['staticHead', 'discharge', 'the levels and pressures give the static head; leave staticHead out'],
  ['suctionLoss', 'suction', 'this goes with npsha; beside suction, write it as suction.loss'],
  ['suctionPressure', 'suction', 'this goes with npsha; beside suction, write it as suction.pressure'],
  ['dischargePressure', 'suction', 'this goes with suctionPressure; beside suction, give head or discharge'],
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
    } else if (!('npsha' in fields) && (fields.suctionPressure?.dimension ?? 'saturated') === 'saturated') {
      place
        .at('npsha')
        .refuse('give npsha, such as "6 m", or describe the suction side; NPSHa is never assumed');
    }
  }
  if ('dischargePressure' in fields && !('suctionPressure' in fields || 'head' in fields)) {
    place
      .at('suctionPressure')
      .refuse('dischargePressure gives the head only beside this; add it, or give head');
  }
  if ('setPoint' in fields && !fields.closedLoop) {
    place
      .at('setPoint')
      .refuse('a set point is for a closed loop; add "closedLoop: true", or give a discharge pressure');
  }
  if (fields.discharge?.controlValve && !fields.discharge.controlValve.loss) {
    place.at('discharge.controlValve.loss').refuse('a control valve needs its least loss, such as "0.7 bar"');
  }
  if (!('discharge' in fields || 'head' in fields || 'dischargePressure' in fields)) {
    place.at('head').refuse('give head, such as "30 m", or describe the suction and discharge sides');
  }
  if (fields.allowance && fields.suction?.allowance) {
    place.at('allowance').refuse('give the allowance here or in suction, not both');
  }
}

function flangePressurePa(
  name: 'suctionPressure' | 'maxSuctionPressure' | 'dischargePressure',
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
  const pressurePa = flangePressurePa('suctionPressure', fields, conditions, place);
  const lossM = suctionLoss ? metresOf(suctionLoss, conditions) : DEFAULT_SUCTION_LOSS_M;
  if (npsha) return { form: 'stated', npshaM: metresOf(npsha, conditions), lossM, pressurePa };
  const { liquid } = conditions;
  if (pressurePa === undefined || !liquid || 'npsha' in fields) return undefined;
  if (pressurePa < liquid.vapourPressurePa) {
    place
      .at('suctionPressure')
      .refuse("this is below the liquid's vapour pressure; correct it, or give npsha");
  }
  return {
    form: 'stated',
    npshaM: pressureHead(pressurePa - liquid.vapourPressurePa, liquid),
    lossM,
    pressurePa,
  };
}

/** As it is stated, or from the flange pressures. */
function wholeHeadM(fields: ServiceFields, conditions: Conditions, place: Place): number | undefined {
  const stated = fields.head && metresOf(fields.head, conditions);
  const [inletPa, outletPa] = (['suctionPressure', 'dischargePressure'] as const).map((name) =>
    flangePressurePa(name, fields, conditions, place),
  );
  if (inletPa === undefined || outletPa === undefined) return stated;
  const between = pressureHead(outletPa - inletPa, conditions.liquid ?? { densityKgM3: NaN });
  if (outletPa <= inletPa) {
    place.at('dischargePressure').refuse('this is not above suctionPressure; correct one of them');
  } else if (stated !== undefined && Math.abs(stated / between - 1) > SAME_HEAD_WITHIN) {
    const [one, other] = [between, stated].map((metres) => formatQuantity(metres, 'head', conditions.units));
    place
      .at('dischargePressure')
      .refuse(`the flange pressures give a head of ${one}, and head is ${other}; correct one of them`);
  }
  return stated ?? between;
}

function statedHead(fields: ServiceFields, conditions: Conditions, place: Place): StatedHead | undefined {
  const headM = wholeHeadM(fields, conditions, place);
  if (headM === undefined) return undefined;
  const steady = fields.setPoint ?? fields.staticHead;
  const staticHeadM = steady ? metresOf(steady, conditions) : Math.min(0, headM);
  if (staticHeadM > headM) {
    const [part, whole] = [staticHeadM, headM].map((metres) =>
      formatQuantity(metres, 'head', conditions.units),
    );
    place
      .at(fields.setPoint ? 'setPoint' : 'staticHead')
      .refuse(`${part} is more than the head of ${whole}, which includes it; correct one of them`);
  }
  if (fields.closedLoop && fields.staticHead?.value) {
    place
      .at('staticHead')
      .refuse('a closed loop has no static head; leave out one of them, or write it as setPoint');
  }
  if (!fields.closedLoop && !fields.staticHead) {
    place.warn(
      'default-static-head',
      'No static head is given, so all of the head is taken as friction. If some is static, a pump that is not ' +
        'throttled or trimmed to the duty settles at a higher flow than shown.',
    );
  }
  return { form: 'stated', headM, staticHeadM, ...(fields.dischargePressure && { isPressure: true }) };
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
  const maxSuctionPressurePa = flangePressurePa('maxSuctionPressure', fields, conditions, place);
  if (suction?.form === 'stated' && exceeds(suction.pressurePa ?? NaN, maxSuctionPressurePa ?? NaN)) {
    place.at('maxSuctionPressure').refuse('this is below suctionPressure; correct one of them');
  }
  const allowance = fields.allowance ?? fields.suction?.allowance;
  const valveLoss = fields.discharge?.controlValve?.loss;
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
    ...given({
      setPointM: fields.setPoint && metresOf(fields.setPoint, conditions),
      controlValveLossM: valveLoss && metresOf(valveLoss, conditions),
    }),
  };
}
