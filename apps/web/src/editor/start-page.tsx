import { Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { textOf } from '../form/document';
import { DropZone } from '../parts/actions';
import { queryOf } from '../parts/address';
import { Card, Page } from '../parts/page';
import { Failure } from '../parts/states';
import { setUnits, useUnits } from '../shell/units';
import { type Draft, newService, type ServiceForm } from './draft';
import { dropOldDrafts, keepDraft, newDraftId } from './kept-drafts';
import { readDraft, readPlantFile } from './plant-file';
import { unitsOf } from './plant-units';
import { YourDrafts } from './your-drafts';

const FILES = import.meta.glob<string>('../../../../examples/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
});
/** An example's file begins with a comment that says what it shows. The shortest come first. */
const EXAMPLES = Object.values(FILES)
  .sort((a, b) => a.length - b.length)
  .map((text) => ({ draft: readDraft(text), about: /^# (.*)/.exec(text)?.[1] ?? '' }));

function Choice({ title, about, onClick }: { title: string; about: string; onClick: () => void }): ReactNode {
  return (
    <button type="button" className="choice" onClick={onClick}>
      <Text span fw={600} c="var(--mantine-color-anchor)">
        {title}
      </Text>
      <Text span size="sm" c="dimmed">
        {about}
      </Text>
    </button>
  );
}

export function StartPage(): ReactNode {
  const navigate = useNavigate();
  const units = useUnits();
  // Each start is a draft of its own, so none is replaced.
  const opening = useMutation({
    async mutationFn(source: Draft | File) {
      const draft =
        source instanceof File ? readPlantFile(new Uint8Array(await source.arrayBuffer())) : source;
      const id = newDraftId();
      dropOldDrafts();
      if (!keepDraft({ id, draft, isEdit: false, isUnsent: false }))
        throw new Error(
          'This browser has no room for the draft. Discard another, or send the plant as a batch.',
        );
      if (draft.services[0].flow !== undefined) setUnits(unitsOf(draft));
      await navigate(`/select/plant${queryOf({ draft: id })}`);
    },
  });
  const blank = (form: ServiceForm): void => opening.mutate({ services: [newService([], form, units)] });
  return (
    <Page
      title="Select pumps"
      about="Describe a plant, and get the most efficient pumps that will not cavitate in it."
    >
      <YourDrafts />
      <div className="columns">
        <Card title="Describe a new plant">
          <Choice
            title="From a data sheet"
            about="You know the flow, the head and the NPSH available."
            onClick={() => blank('stated')}
          />
          <Choice
            title="From its piping"
            about="Give tanks, levels and pipes; head and NPSHa are worked out as you type."
            onClick={() => blank('piped')}
          />
        </Card>
        <Card title="Open a saved plant">
          <DropZone label="Choose a file" onFiles={([file]) => opening.mutate(file)}>
            Drop a plant here, as YAML or JSON.
          </DropZone>
          <Failure error={opening.error} />
        </Card>
      </div>
      <Card title="Start from an example">
        <div className="tiles">
          {EXAMPLES.map(({ draft, about }, i) => (
            <Choice key={i} title={textOf(draft.name)} about={about} onClick={() => opening.mutate(draft)} />
          ))}
        </div>
      </Card>
    </Page>
  );
}
