import type { ControlName, Explanation } from '@pumpselect/selection';
import { CONTROL_LABELS, reasonsOf } from '@pumpselect/wording';

/** `trim: its impellers cannot be trimmed: they give 20 m`: a control, why it fails, and the figures behind that. */
const REASON = /^(\w+): (.+?)(?:: (.+))?$/;

const isControl = (name: string): name is ControlName => Object.hasOwn(CONTROL_LABELS, name);
const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

/** Most controls end on the same figures, and several may fail for one cause. Each is said once. */
function foldedReasons(reasons: string[]): string[] {
  const figures = new Set<string>();
  const controlsByCause = new Map<string, string[]>();
  const others: string[] = [];
  for (const reason of reasons) {
    const [, control = '', cause = '', behind] = REASON.exec(reason) ?? [];
    if (!isControl(control)) {
      others.push(reason);
      continue;
    }
    if (behind) figures.add(behind);
    controlsByCause.set(cause, [
      ...(controlsByCause.get(cause) ?? []),
      CONTROL_LABELS[control].toLowerCase(),
    ]);
  }
  const causes = [...controlsByCause].map(([cause, controls]) => `${controls.join(', ')}: ${cause}`);
  return [...figures, ...causes, ...others].map(sentence);
}

/** Why a pump is not on a shortlist, for a card that already has its name. */
export function explanationWording({
  verdict,
  message,
  offer,
  reasons,
}: Pick<Explanation, 'verdict' | 'message' | 'offer' | 'reasons'>): { summary: string; reasons: string[] } {
  if (verdict === 'out-of-reach')
    return { summary: 'It cannot meet the duty in any allowed way.', reasons: foldedReasons(reasons) };
  if (verdict === 'near-miss' && offer)
    return { summary: 'It meets the duty, but is rejected.', reasons: reasonsOf(offer) };
  return { summary: message, reasons: [] };
}
