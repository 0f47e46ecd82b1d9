import type { Check, Judgement } from '@pumpselect/selection';
import type { Remark } from './remark';

/** What to ask where a check fails or warns. The check's own message goes before it. */
const ASKS: Record<string, string> = {
  duty: 'Can you guarantee the duty as specified, with another impeller if need be?',
  supply: 'Please quote for the specified supply.',
  'npsh-margin': 'Can you offer a pump with a lower NPSHr, such as a slower one?',
  'run-out': 'Can you offer a pump that may also run with one of the set stopped?',
  efficiency: 'Can you offer a more efficient pump?',
  'operating-region': 'Can you offer a size whose best point is nearer, or confirm continuous running there?',
  'operating-range': 'Please send curves that cover every specified case, or offer a pump that does.',
  'rated-flow': 'Can you offer a size whose best point is nearer to the rated flow?',
  'head-reserve': 'Can you offer a casing that takes a larger impeller?',
  'stable-curve': 'Can you offer an impeller whose head rises steadily to shut-off?',
  'suction-specific-speed':
    'Please state its minimum continuous stable flow, with references for this inlet.',
  'minimum-flow': 'Please state the minimum flow that it needs.',
  'high-point': 'Can you offer a pump that fills the line?',
  temperature: 'Can you offer a build that is rated for this temperature?',
  motor: 'Please quote a motor that covers this.',
  'as-built': 'Can you guarantee a tighter test grade, or cover this?',
  'max-speed': 'Can you offer a slower pump?',
  'max-power': 'Can you offer a pump that takes less power?',
  'max-lead-time': 'Can you deliver sooner?',
  'pump-type': 'Can you offer a type that is asked?',
};

/** These checks' messages advise the buyer, so the vendor gets only a question. */
const PLAIN_ASKS: Record<string, string> = {
  'curve-doubt': 'Please send the curves as a table of figures, since they could not be read with certainty.',
  'casing-pressure':
    'Please confirm that the casing is rated for the design pressure, and for shut-off at the highest suction pressure.',
  material:
    'Please confirm that the wetted materials suit the liquid and the specification, or offer some that do.',
  solids: 'Please confirm that the impeller and its free passage suit the specified solids.',
  priming: 'Please state how the pump is primed on this suction lift.',
  submergence: 'Please confirm that the pump suits the specified bore and submergence.',
  viscosity: 'Please send curves for the specified liquid.',
  starts: 'Please state how many starts an hour the pump and its motor allow.',
  'inlet-pressure': 'Can you offer a pump with a larger suction nozzle?',
};

/** Where a check lacks the vendor's data. */
const LACKS: Record<string, string> = {
  'npsh-margin': 'Please send the NPSHr curve of the offered impeller, over all the specified flows.',
  efficiency:
    'Please send the efficiency or power curve of the offered impeller, over all the specified flows.',
  'casing-pressure': 'Please state the pressure rating of the casing.',
  temperature: 'Please state the lowest and the highest temperature that the pump is rated for.',
  material: 'Please state the wetted materials.',
  solids: 'Please state the type of impeller and its free passage.',
  'head-reserve': 'Please send the head curve of the largest impeller.',
};

/** A check that is in none of the lists, such as the budget or the approved vendors, is the buyer's own matter. */
function questionOn({ rule, outcome, message, case: where }: Check): string | undefined {
  const isBorrowedNpshr = rule === 'npsh-margin' && outcome === 'warn';
  if (outcome === 'unknown' || isBorrowedNpshr) return LACKS[rule] ?? PLAIN_ASKS[rule];
  const ask = ASKS[rule];
  return ask ? `${where ? `In the case "${where}": ` : ''}${message} ${ask}` : PLAIN_ASKS[rule];
}

/** A check that is unknown for want of the buyer's own data is no deviation. */
export function remarksOnChecks({ offer, unrated }: Judgement): Remark[] {
  return offer.checks
    .filter(({ rule, outcome, rejects }) => rejects || outcome === 'warn' || unrated.includes(rule))
    .map((check) => ({
      code: check.rule,
      message: check.case ? `${check.message} Case: ${check.case}.` : check.message,
      rejects: check.rejects,
      question: questionOn(check),
    }));
}
