import { COLOURS, TINTS } from '@pumpselect/charts';
import { formatQuantity } from '@pumpselect/units';
import type { ReactNode } from 'react';
import { textOf, valueAt } from '../form/document';
import { useUnits } from '../shell/units';
import { type DraftService, formOf } from './draft';
import type { ServiceDescription } from './use-check';

const [WIDTH, HEIGHT] = [380, 250];
/** The highest and lowest that a surface is drawn. */
const [TOP, BOTTOM] = [56, 190];
const TANK = { width: 84, depth: 36, freeboard: 14 };
const [SUCTION_X, PUMP_X, DISCHARGE_X] = [52, 176, 328];
const PUMP_RADIUS = 15;
const PIPE = { fill: 'none', stroke: COLOURS.muted, strokeWidth: 4, strokeLinejoin: 'round' } as const;

interface TankProps {
  x: number;
  surface: number;
  /** Of its floor. */
  floor: number;
  level: string;
  /** A vessel under pressure has a lid. */
  pressure: string;
  /** Nothing is known of it. */
  implied: boolean;
  /** The pump stands in it, so its level is written above it. */
  holdsPump?: boolean;
}

function Tank({ x, surface, floor, level, pressure, implied, holdsPump }: TankProps): ReactNode {
  const [left, right, rim] = [x - TANK.width / 2, x + TANK.width / 2, surface - TANK.freeboard];
  const lid = pressure ? `Q${x} ${rim - 14} ${left} ${rim}` : '';
  return (
    <g>
      <rect
        x={left}
        y={surface}
        width={TANK.width}
        height={floor - surface}
        fill={implied ? TINTS.excluded : TINTS.pump}
      />
      <path
        d={`M${left} ${rim}V${floor}H${right}V${rim}${lid}`}
        fill="none"
        stroke={COLOURS.ink}
        strokeWidth={1.5}
        strokeDasharray={implied ? '4 3' : undefined}
      />
      <text x={x} y={holdsPump ? surface - 4 : surface + 16} textAnchor="middle" fontWeight={600}>
        {level}
      </text>
      <text x={x} y={rim - 13} textAnchor="middle">
        {pressure.slice(0, 14)}
      </text>
    </g>
  );
}

/** Tanks, levels and pump, with the levels to scale. Before there is a description, a typical layout without figures. */
export function Sketch({
  service,
  description,
}: {
  service: DraftService;
  description?: ServiceDescription;
}): ReactNode {
  const units = useUnits();
  const form = formOf(service);
  const isLoop = service.closedLoop === true;
  const isSubmerged = service.installation === 'submerged';
  const { suctionLevelM = null, dischargeLevelM = null, duty } = description ?? {};
  const rise = duty?.staticHeadM ?? 10;
  // While the service has an error, what was typed still says which surface is higher.
  const typed = (side: string): number | undefined =>
    parseFloat(textOf(valueAt(service, [side, 'level']))) || undefined;
  const from = suctionLevelM ?? typed('suction') ?? Math.max(Math.abs(rise), 1) / 5;
  const to = isLoop ? from : (dischargeLevelM ?? typed('discharge') ?? from + rise);
  const [least, most] = [Math.min(0, from, to), Math.max(0, from, to)];
  const yOf = (level: number): number =>
    most > least ? BOTTOM - ((level - least) / (most - least)) * (BOTTOM - TOP) : BOTTOM;
  const [datum, source, target] = [yOf(0), yOf(from), yOf(to)];

  const signed = (level: number | null): string =>
    level === null
      ? ''
      : `${level > 0 ? '+' : ''}${formatQuantity(level, 'length', units)}`.replace('-', '−');
  const tank = (
    side: 'suction' | 'discharge',
    level: number | null,
  ): Pick<TankProps, 'level' | 'pressure' | 'implied'> => ({
    level: signed(level),
    pressure: textOf(valueAt(service, [side, 'pressure'])),
    implied: side === 'suction' ? form === 'stated' : form !== 'piped',
  });
  const pumpX = isSubmerged ? SUCTION_X : PUMP_X;
  const outletOf = (surface: number): number => surface + TANK.depth - 9;
  const [suctionWall, dischargeWall] = [SUCTION_X + TANK.width / 2, DISCHARGE_X - TANK.width / 2];
  const loopTop = Math.max(datum - 110, 20);
  const words = isLoop
    ? 'A closed loop with its expansion vessel.'
    : `The pump draws from a surface ${signed(suctionLevelM) || 'at an unknown level'} and delivers to one ${signed(dischargeLevelM) || 'at an unknown level'}.`;

  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Sketch. ${words}`}
      fontSize={12}
      fill={COLOURS.ink}
      style={{ maxHeight: 280 }}
    >
      <path d={`M0 ${datum}H${WIDTH}`} stroke={TINTS.axis} strokeDasharray="2 4" />
      {!isSubmerged && (
        <path {...PIPE} d={`M${suctionWall} ${outletOf(source)}H${suctionWall + 26}V${datum}H${pumpX}`} />
      )}
      {!isLoop && (
        <Tank
          x={DISCHARGE_X}
          surface={target}
          floor={target + TANK.depth}
          {...tank('discharge', dischargeLevelM)}
        />
      )}
      <Tank
        x={SUCTION_X}
        surface={source}
        floor={Math.max(source + TANK.depth, isSubmerged ? datum + 2 * PUMP_RADIUS : 0)}
        holdsPump={isSubmerged}
        {...tank('suction', suctionLevelM)}
      />
      <path
        {...PIPE}
        d={
          isLoop
            ? `M${pumpX} ${datum}H${DISCHARGE_X}V${loopTop}H${PUMP_X - 36}V${datum}`
            : `M${pumpX} ${datum}H${dischargeWall - 26}V${outletOf(target)}H${dischargeWall}`
        }
      />
      <circle cx={pumpX} cy={datum} r={PUMP_RADIUS} fill={COLOURS.pump} />
      <path d={`M${pumpX - 5} ${datum - 8}l14 8l-14 8Z`} fill="white" />
      <text x={PUMP_X + 12} y={datum + PUMP_RADIUS + 16} textAnchor="middle" fill={COLOURS.muted}>
        Pump at level 0
      </text>
      {duty && !isLoop && (
        <text x={PUMP_X + 12} y={18} textAnchor="middle" fill={COLOURS.muted}>
          Static head {formatQuantity(duty.staticHeadM, 'head', units)}
        </text>
      )}
    </svg>
  );
}
