import { useElementSize } from '@mantine/hooks';
import { type Chart, COLOURS, type Readout, type SvgNode } from '@pumpselect/charts';
import { createElement, type MouseEvent, type PointerEvent, type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';

const READOUT_GAP = 14;

function elementOf(node: SvgNode | string, key: number): ReactNode {
  if (typeof node === 'string') return node;
  const { tag, attributes, children } = node;
  return createElement(tag, { key, ...attributes }, ...children.map(elementOf));
}

function Cursor({
  chart,
  readout: { x, heading, values },
  y,
}: {
  chart: Chart;
  readout: Readout;
  y: number;
}): ReactNode {
  const side = x < chart.width / 2 ? { left: x + READOUT_GAP } : { right: chart.width - x + READOUT_GAP };
  const rise = `translateY(${y < chart.height / 2 ? 0 : -100}%)`;
  return (
    <div aria-hidden>
      <div
        style={{
          position: 'absolute',
          insetBlock: 20,
          left: x,
          borderLeft: `1px solid ${COLOURS.muted}`,
          pointerEvents: 'none',
        }}
      />
      <div className="readout" style={{ ...side, top: y, transform: rise }}>
        <b>{heading}</b>
        {values.map(({ label, text, colour }) => (
          <div key={label} style={{ color: colour }}>
            {label}: <b>{text}</b>
          </div>
        ))}
      </div>
    </div>
  );
}

/** Apart from the drawing, so that moving the pointer draws no curve again. */
function Pointed({ chart, children }: { chart: Chart; children: ReactNode }): ReactNode {
  const [at, setAt] = useState<{ x: number; y: number }>();
  const readout = at && chart.readout?.(at.x);
  const follow = ({ clientX, clientY, currentTarget }: PointerEvent): void => {
    const { left, top } = currentTarget.getBoundingClientRect();
    setAt({ x: clientX - left, y: clientY - top });
  };
  return (
    <div className="chart" onPointerMove={follow} onPointerLeave={() => setAt(undefined)}>
      {children}
      {readout && <Cursor chart={chart} readout={readout} y={at.y} />}
    </div>
  );
}

/** A chart of the charts library, drawn for the width that there is. */
export function ChartView({ draw }: { draw: (width: number) => Chart | undefined }): ReactNode {
  const { ref, width } = useElementSize<HTMLDivElement>();
  const navigate = useNavigate();
  const chart = width > 0 ? draw(Math.floor(width)) : undefined;
  const followLink = (event: MouseEvent): void => {
    const to = (event.target as Element).closest('[data-href]')?.getAttribute('data-href');
    if (to) void navigate(to);
  };
  return (
    <div ref={ref} style={{ overflow: 'hidden' }}>
      {chart && (
        <Pointed chart={chart}>
          <svg
            width={chart.width}
            height={chart.height}
            role="img"
            aria-label={chart.description}
            onClick={followLink}
          >
            <g aria-hidden>{chart.nodes.map(elementOf)}</g>
          </svg>
        </Pointed>
      )}
    </div>
  );
}
