import { Button, Group, Stack } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { type PageTracing, withNoneUsed } from '@pumpselect/tracing';
import { type ReactNode, useState } from 'react';
import { bodyOf, problemsOf } from '../api/client';
import { addressIn, apiOf } from '../imports/place';
import type { Import } from '../imports/preview';
import { AxesPanel } from './axes-panel';
import { ChecksPanel, useCheck } from './checks-panel';
import { CurvesPanel } from './curves-panel';
import { type Change, useEditor } from './editor';
import { PageCanvas } from './page-canvas';
import { type PageReading, usesCurves } from './page-state';
import { Prompt } from './prompt';
import { PumpPanel } from './pump-panel';
import { Toolbar } from './toolbar';

interface PageReviewProps {
  found: Import;
  page: PageReading;
  /** The one that is likely to be shown next. */
  next: PageReading | undefined;
  tracing: PageTracing;
  change: Change;
  undo?: () => void;
  redo?: () => void;
  /** Gets the tracing that a person has seen. */
  onSeen: (tracing: PageTracing) => void;
  isBusy: boolean;
  /** A further panel, above those of the page. */
  panel?: ReactNode;
  /** Further actions. */
  children: ReactNode;
}

const imageOf =
  ({ id, place }: Import, { file, page }: PageReading) =>
  (width: number): string =>
    addressIn(
      place,
      '/v1/catalog/imports/{id}/pages/{page}/image',
      { id, page },
      { file, width: String(width) },
    );

/** One page, with all that is said about it. */
export function PageReview(props: PageReviewProps): ReactNode {
  const { found, page, next, tracing, change, undo, redo, onSeen, isBusy, panel, children } = props;
  const [path, query] = [{ id: found.id, page: page.page }, { file: page.file }];
  const editor = useEditor(tracing, change, async (place) => {
    const request = { params: { path, query }, body: { ...place, turn: tracing.turn } };
    return (await bodyOf(apiOf(found.place).POST('/v1/catalog/imports/{id}/pages/{page}/line', request)))
      .points;
  });
  const check = useCheck(found, page, tracing);
  const [showsTracing, setShowsTracing] = useState(true);
  const mayAccept = usesCurves(tracing) && problemsOf(check.error).length === 0 && !isBusy;
  const accept = (): void => onSeen({ ...tracing, seen: true });
  const leaveOut = (): void => onSeen({ ...withNoneUsed(tracing), seen: true });

  const inBoxesToo: string[] = [];
  useHotkeys(
    [
      ['mod+Z', () => undo?.()],
      ['mod+Y', () => redo?.()],
      ['mod+shift+Z', () => redo?.()],
      ['mod+Enter', () => mayAccept && accept()],
      ['Escape', () => editor.take({ is: 'select' }, editor.tool.is === 'select' ? {} : undefined)],
    ],
    inBoxesToo,
  );
  useHotkeys([
    ['S', () => editor.take({ is: 'select' })],
    ['T', () => editor.take({ is: 'trace' })],
    ['D', () => editor.take({ is: 'draw' })],
    ['H', () => setShowsTracing(!showsTracing)],
  ]);
  return (
    <div className="review">
      <div className="card">
        <Toolbar {...{ editor, undo, redo, showsTracing }} onShowsTracing={setShowsTracing} />
        <Prompt editor={editor} />
        <PageCanvas
          layout={page}
          imageAt={imageOf(found, page)}
          nextImageAt={next && imageOf(found, next)}
          {...{ editor, showsTracing }}
        />
      </div>
      <div className="card">
        <ChecksPanel {...{ editor, page, check }} />
        <div className="sheet-parts">
          {panel}
          <PumpPanel editor={editor} given={{ ...found.options, ...found.options.files?.[page.file] }} />
          <AxesPanel editor={editor} />
          <CurvesPanel editor={editor} />
        </div>
        <Stack className="sheet-verdict" gap={6}>
          {children}
          <Group gap="xs">
            <Button variant="default" disabled={isBusy} onClick={leaveOut}>
              Leave it out
            </Button>
            <Button flex="1 0 auto" disabled={!mayAccept} onClick={accept}>
              It matches the page
            </Button>
          </Group>
        </Stack>
      </div>
    </div>
  );
}
