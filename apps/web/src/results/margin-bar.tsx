import { Group, Text } from '@mantine/core';
import { COLOURS, TINTS } from '@pumpselect/charts';
import { formatNumber, toDisplay } from '@pumpselect/hydraulics';
import type { Offer } from '@pumpselect/selection';
import { NOT_KNOWN, worstMarginOf, worstNpsh } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { useUnits } from '../shell/units';

const [WIDTH, HEIGHT] = [84, 16];

/** NPSHr and the margin asked, as a bar that must end before the mark of NPSHa; in the worst case. */
export function MarginBar({ offer }: { offer: Offer }): ReactNode {
  const units = useUnits();
  const { npshaM, npshrM, requiredNpshaM } = worstNpsh(offer);
  if (npshaM === null || npshrM === null || requiredNpshaM === null) return NOT_KNOWN;
  const x = (metres: number): number =>
    (Math.max(metres, 0) / Math.max(npshaM, requiredNpshaM)) * (WIDTH - 2);
  return (
    <Group gap={8} justify="flex-end" wrap="nowrap">
      <svg width={WIDTH} height={HEIGHT} aria-hidden className="wide-only">
        <rect y={4} width={x(npshaM)} height={8} fill={TINTS.grid} />
        <rect y={4} width={x(requiredNpshaM)} height={8} fill={TINTS.pump} />
        <rect y={4} width={x(npshrM)} height={8} fill={COLOURS.pump} />
        <rect x={x(npshaM)} width={2} height={HEIGHT} fill={COLOURS.plant} />
      </svg>
      <Text span inherit fw={600} miw={36}>
        {formatNumber(toDisplay(worstMarginOf(offer)!, 'head', units), 2)}
      </Text>
    </Group>
  );
}
