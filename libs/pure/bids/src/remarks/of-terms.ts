import { isLooser } from '@pumpselect/selection';
import type { Assessment } from '../assessment';
import type { BidTerms } from '../quote';
import { deviation, type Remark } from './remark';

export function isExpired({ validUntil }: BidTerms, today: string): boolean {
  return validUntil !== undefined && validUntil < today;
}

function onGrade({ bid: { pump }, service, grade }: Assessment): Remark[] {
  const asked = service.rules.testGrade;
  if (!pump.testGrade) {
    const question = asked
      ? `Please confirm test grade ${asked} of ISO 9906.`
      : 'Please state the test grade, by ISO 9906.';
    return [deviation('no-test-grade', `It states no test grade, and is judged by ${grade}.`, question)];
  }
  if (!asked || !isLooser(grade, asked)) return [];
  const message = `Its test grade is ${grade}, and ${asked} is asked.`;
  return [deviation('looser-test-grade', message, `${message} Can you guarantee ${asked}?`)];
}

function missingTerms({ bid: { pump, terms }, service }: Assessment): Remark[] {
  const asked: [isMissing: boolean, code: string, name: string][] = [
    [!pump.price, 'no-price', 'price'],
    [!!pump.price && !pump.currency, 'no-currency', 'currency'],
    [pump.leadTimeWeeks === undefined, 'no-lead-time', 'lead time'],
    [!pump.motorKw && !service.motor, 'no-motor', 'motor rating'],
    [pump.speedRpm === null, 'no-speed', 'speed'],
    [!terms.seal && service.processData.sealPlan !== undefined, 'no-seal', 'seal'],
    [!pump.type && service.rules.types !== null, 'no-type', 'type of pump'],
  ];
  return asked
    .filter(([isMissing]) => isMissing)
    .map(([, code, name]) => deviation(code, `It states no ${name}.`, `Please state the ${name}.`));
}

function onSynthetic({ bid: { pump } }: Assessment): Remark[] {
  if (!pump.synthetic) return [];
  const message = 'Its curves are synthetic, and describe no real pump.';
  return [deviation('synthetic', message, 'Please send the curves of the pump that you offer.')];
}

export function remarksOnTerms(assessment: Assessment, today: string): Remark[] {
  const { terms } = assessment.bid;
  const expiry = `The quotation expired on ${terms.validUntil}.`;
  return [
    ...onSynthetic(assessment),
    ...onGrade(assessment),
    ...missingTerms(assessment),
    ...(isExpired(terms, today) ? [deviation('expired', expiry, `${expiry} Please extend it.`)] : []),
  ];
}
