import './sheets.css';
import { Button, NativeSelect } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import type { PageTracing } from '@pumpselect/tracing';
import type { ReactNode } from 'react';
import { Navigate, useNavigate, useParams } from 'react-router';
import { useChange } from '../api/queries';
import type { Field } from '../form/field';
import { labelled } from '../form/refusal';
import { useImport } from '../imports/import-query';
import { CATALOG, pageOf } from '../imports/place';
import { type Import, previewAgain } from '../imports/preview';
import { useAnswers } from '../imports/use-answers';
import { useAddress } from '../parts/address';
import { Page } from '../parts/page';
import { Failure, Loaded, Notice } from '../parts/states';
import { type Draft, keyOf } from './draft';
import { PageReview } from './page-review';
import { doubtedIn, PAGE_STATES, type PageReading, sharesName, stateOf } from './page-state';
import { SameLayout } from './same-layout';
import { useDraft } from './use-draft';

interface ReviewProps {
  found: Import;
  /** Options that are typed beside the page: their fields, their panel, and all the options if one has changed. */
  more?: { fields: readonly Field[]; panel: (error: Error | null) => ReactNode };
}

function Pages({ found, pages, more }: ReviewProps & { pages: PageReading[] }): ReactNode {
  const [edited] = useAnswers(found);
  const { panel, fields = [] } = more ?? {};
  const navigate = useNavigate();
  const [address, changeAddress] = useAddress();
  const { draft, isStored, change, undo, redo } = useDraft(found.id);
  const asked = pages.findIndex(
    ({ file, page }) => String(page) === address.page && file === (address.file ?? file),
  );
  const at = Math.max(0, asked);
  const page = pages[at]!;
  const key = keyOf(page);
  const doubted = doubtedIn(found);
  const states = pages.map((each) => PAGE_STATES[stateOf(each, draft[keyOf(each)], doubted)]);
  const waiting = [...pages.keys()].filter((index) => index !== at && states[index]!.needsReview);
  const next = pages[waiting.find((index) => index > at) ?? waiting[0] ?? -1];
  const show = (wanted: PageReading | undefined): void =>
    wanted && changeAddress({ file: wanted.file, page: String(wanted.page) });
  const showKey = (wanted: string): void => show(pages.find((each) => keyOf(each) === wanted));
  useHotkeys([
    ['P', () => show(pages[at - 1])],
    ['N', () => show(pages[at + 1])],
  ]);
  const finishing = useChange(
    async (last: Draft) =>
      edited || Object.keys(last).length > 0 ? previewAgain(found, edited ?? found.options, last) : found,
    (done) => navigate(pageOf(done), { replace: true }),
  );

  /** A box whose text is no number holds up the review, since what it shows would not be used. */
  function isHeldUp(): boolean {
    const box = document.querySelector<HTMLElement>('[data-not-a-number]');
    box?.focus();
    return box !== null;
  }

  /** Goes on to the next page that needs a person; after the last, to the import. */
  function onSeen(tracing: PageTracing): void {
    if (isHeldUp()) return;
    change(key, (now) => ({ ...now, [key]: tracing }));
    if (next) show(next);
    else finishing.mutate({ ...draft, [key]: tracing });
  }

  const hasFiles = pages.some(({ file }) => file !== page.file);
  const actions = (
    <>
      {pages.length > 1 && (
        <>
          <Button
            variant="default"
            px="sm"
            aria-label="Previous page"
            disabled={at === 0}
            onClick={() => show(pages[at - 1])}
          >
            ‹
          </Button>
          <NativeSelect
            aria-label="Page"
            maw={240}
            value={at}
            data={pages.map((each, index) => ({
              value: String(index),
              label: `Page ${each.page}: ${states[index]!.label.toLowerCase()}${hasFiles ? ` (${each.file})` : ''}`,
            }))}
            onChange={({ target }) => show(pages[Number(target.value)])}
          />
          <Button
            variant="default"
            px="sm"
            aria-label="Next page"
            disabled={!pages[at + 1]}
            onClick={() => show(pages[at + 1])}
          >
            ›
          </Button>
        </>
      )}
      <Button
        variant="default"
        loading={finishing.isPending}
        onClick={() => isHeldUp() || finishing.mutate(draft)}
      >
        Finish the review
      </Button>
    </>
  );
  return (
    <Page
      title={`${page.file}, page ${page.page}`}
      back={{ to: pageOf(found), label: found.place.isCatalog ? 'Import' : 'The bid' }}
      actions={actions}
    >
      <Failure error={labelled(finishing.error, fields)} />
      {!isStored && (
        <Notice>This browser has no room to keep your changes. Finish the review before you leave it.</Notice>
      )}
      {sharesName(pages, page) ? (
        <Notice>Several files have this name. Rename all but one, and drop them again.</Notice>
      ) : (
        <PageReview
          key={key}
          {...{ found, page, onSeen }}
          next={next ?? pages[at + 1]}
          tracing={draft[key] ?? page.tracing}
          change={(update, group) =>
            change(key, (now) => ({ ...now, [key]: update(now[key] ?? page.tracing) }), group)
          }
          undo={undo && (() => showKey(undo()))}
          redo={redo && (() => showKey(redo()))}
          isBusy={finishing.isPending}
          panel={panel?.(finishing.error)}
        >
          <SameLayout
            {...{ page, draft }}
            pages={pages.filter((each) => !sharesName(pages, each))}
            onApply={(changed) => change(key, (now) => ({ ...now, ...changed }))}
          />
        </PageReview>
      )}
    </Page>
  );
}

export function Review(props: ReviewProps): ReactNode {
  const { found } = props;
  const pages = found.report?.pages;
  return pages?.length ? (
    <Pages key={found.id} {...props} pages={pages} />
  ) : (
    <Navigate to={pageOf(found)} replace />
  );
}

export function ReviewPage(): ReactNode {
  const { id } = useParams();
  return <Loaded query={useImport(CATALOG, id)}>{(found) => <Review found={found} />}</Loaded>;
}
