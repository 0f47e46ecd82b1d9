import { nameKey } from '@pumpselect/curves';
import type { Text } from '../drawing';
import { overlapOf } from '../geometry';
import type { Facts } from './fields';
import { isOnLine, labelsIn } from './page-facts';

type Identity = Pick<Facts, 'stages' | 'impellerMm' | 'speedRpm'>;

const isInColumn = ({ box }: Text, other: Text): boolean =>
  overlapOf([box.left, box.right], [other.box.left, other.box.right]) > 0;

/** From a table with a row or a column for each model: the cell where the model meets a label. */
export function factsOfModel(model: string, texts: readonly Text[]): Identity {
  const found: Identity = {};
  for (const name of texts.filter(({ text }) => nameKey(text) === nameKey(model))) {
    for (const label of texts) {
      for (const { field, unit } of labelsIn(label.text).filter(({ value }) => !value)) {
        const cell = texts.find(
          (text) =>
            (isOnLine(text, label) &&
              isInColumn(text, name) &&
              text.box.top > name.box.top &&
              text.box.left > label.box.left) ||
            (isOnLine(text, name) &&
              isInColumn(text, label) &&
              text.box.top > label.box.top &&
              text.box.left > name.box.left),
        );
        const { stages, impellerMm, speedRpm } = (cell && field.read(cell.text, unit)) ?? {};
        Object.assign(found, stages && { stages }, impellerMm && { impellerMm }, speedRpm && { speedRpm });
      }
    }
  }
  return found;
}
