import { useEffect, useRef, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf, multipart, type Schemas } from '../api/client';
import { noteChange } from '../api/double-click';
import { useChange } from '../api/queries';
import { type Choices, NO_CHOICES, queryOf } from './column-choices';

interface Upload {
  file: File;
  choices: Choices;
}

/** A file that was dropped, and what has become of it. */
export interface DroppedList extends Upload {
  key: number;
  /** No other file waits beside it, so its batch is opened as soon as it runs. */
  isAlone: boolean;
  busy?: 'checking' | 'sending';
  /** With its good rows kept. */
  check?: Schemas['BatchCheck'];
  /** The last that could be read, which stay while a choice is refused. */
  columns?: Schemas['ListColumns'];
  error?: Error;
  batch?: Schemas['Batch'];
}

export interface DroppedLists {
  lists: DroppedList[];
  /** A file with nothing to see to runs at once, unless `showsColumns`. */
  drop: (files: File[], showsColumns: boolean) => Promise<void>;
  choose: (list: DroppedList, choices: Choices) => Promise<void>;
  run: (list: DroppedList, keepGoodRows: boolean) => Promise<void>;
  remove: (list: DroppedList) => void;
}

const DOCUMENT = /\.(json|ndjson|jsonl|ya?ml)$/i;

function send({
  file,
  choices,
  ...switches
}: Upload & { dryRun: boolean; keepGoodRows: boolean }): Promise<Schemas['Batch'] | Schemas['BatchCheck']> {
  const query = { ...switches, ...queryOf(choices) };
  return bodyOf(api.POST('/v1/batches', { params: { query }, ...multipart([file]) }));
}

const columnsOf = ({ file, choices }: Upload): Promise<Schemas['ListColumns']> =>
  bodyOf(api.POST('/v1/batches/columns', { params: { query: queryOf(choices) }, ...multipart([file]) }));

const isClean = ({ faults, warnings }: Schemas['BatchCheck']): boolean =>
  faults.length === 0 && warnings.length === 0;

/** Checks each dropped file, and runs it. The work goes on if the page is left meanwhile. */
export function useDroppedLists(): DroppedLists {
  const navigate = useNavigate();
  const [lists, setLists] = useState<DroppedList[]>([]);
  const { mutateAsync: submit } = useChange(send);
  const lastKey = useRef(0);
  /** A button is disabled only by the next render, which a double click beats. */
  const sent = useRef(new Set<number>());
  const isOnShow = useRef(true);
  useEffect(() => {
    isOnShow.current = true;
    return () => void (isOnShow.current = false);
  }, []);

  /** An answer to choices that have changed since is not used. */
  const update = ({ key, choices }: DroppedList, change: Partial<DroppedList>): void =>
    setLists((all) =>
      all.map((each) => (each.key === key && each.choices === choices ? { ...each, ...change } : each)),
    );

  const check = async (list: DroppedList): Promise<Pick<DroppedList, 'check' | 'error'>> => {
    const { file, choices } = list;
    return send({ file, choices, dryRun: true, keepGoodRows: true }).then(
      (answer) => ({ check: answer as Schemas['BatchCheck'] }),
      (error: Error) => ({ error }),
    );
  };

  const showColumns = async (list: DroppedList): Promise<void> => {
    // Why the columns cannot be read is the check's error too.
    const columns = !DOCUMENT.test(list.file.name) && (await columnsOf(list).catch(() => undefined));
    if (columns) update(list, { columns });
  };

  const run: DroppedLists['run'] = async (list, keepGoodRows) => {
    const { key, file, choices } = list;
    noteChange();
    if (sent.current.has(key)) return;
    sent.current.add(key);
    update(list, { busy: 'sending', error: undefined });
    try {
      const batch = (await submit({ file, choices, dryRun: false, keepGoodRows })) as Schemas['Batch'];
      if (list.isAlone && key === lastKey.current && isOnShow.current)
        return await navigate(`/batches/${batch.id}`);
      update(list, { busy: undefined, batch });
    } catch (error) {
      sent.current.delete(key);
      update(list, { busy: undefined, error: error as Error });
    }
  };

  const drop: DroppedLists['drop'] = async (files, showsColumns) => {
    // A mended file takes the place of its line, and so does any file of one that was dropped alone.
    const kept = lists.filter(
      ({ file, isAlone, busy }) => busy ?? (!isAlone && files.every(({ name }) => name !== file.name)),
    );
    const isAlone = files.length === 1 && kept.every(({ batch }) => batch);
    const added = files.map((file): DroppedList => ({
      key: ++lastKey.current,
      file,
      choices: NO_CHOICES,
      isAlone,
      busy: 'checking',
    }));
    setLists([...kept.map((each) => ({ ...each, isAlone: false })), ...added]);
    for (const list of added) {
      const found = await check(list);
      update(list, { ...found, busy: undefined });
      if (found.check && isClean(found.check) && !showsColumns) await run(list, false);
      else await showColumns(list);
    }
  };

  const choose: DroppedLists['choose'] = async (before, choices) => {
    const list = { ...before, choices };
    update(before, { choices, busy: 'checking', check: undefined, error: undefined });
    const [found] = await Promise.all([check(list), showColumns(list)]);
    update(list, { ...found, busy: undefined });
  };

  const remove: DroppedLists['remove'] = ({ key }) =>
    setLists((all) => all.filter((each) => each.key !== key));
  return { lists, drop, choose, run, remove };
}
