import { counted } from '@pumpselect/wording';
import type { Schemas } from '../api/client';

type Variant = Schemas['Variant'];
type Changes = Schemas['VariantChanges'];

const MOST_SERVICES_NAMED = 10;

function fieldSentence({ tag, label, from, to }: Schemas['FieldChange']): string {
  return `${tag === null ? '' : `${tag}, `}${label}: ${from ?? 'not set'} → ${to ?? 'not set'}`;
}

function servicesSentence(tags: string[], done: string): string[] {
  const more = tags.length - MOST_SERVICES_NAMED;
  const named = tags.slice(0, MOST_SERVICES_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
  return tags.length > 0 ? [`${tags.length > 1 ? 'Services' : 'Service'} ${done}: ${named}`] : [];
}

function changeSentences(changes: Changes): string[] {
  const { fields, fieldCount, catalogVersion: catalog, engineVersion: engine } = changes;
  return [
    ...servicesSentence(changes.servicesAdded, 'added'),
    ...servicesSentence(changes.servicesRemoved, 'removed'),
    ...fields.map(fieldSentence),
    ...(fieldCount > fields.length
      ? [`${counted(fieldCount - fields.length, 'further field')} changed`]
      : []),
    ...changes.ruleSets.map((name) => `Rule set “${name}” had changed`),
    ...(catalog ? [`Catalog version ${catalog.from} → ${catalog.to}`] : []),
    ...(engine ? [`Engine ${engine.from} → ${engine.to}`] : []),
  ];
}

/** What was done to make a variant, such as "Applied: Set the pump 1 m lower." */
export function variantTitle({ kind, changes }: Variant): string {
  if (kind !== 'remedy') return { original: 'Original', rerun: 'Run again', edit: 'Edited' }[kind];
  return changes?.remedy ? `Applied: ${changes.remedy.message}` : 'Applied a remedy';
}

/** Each thing in which a variant differs from its parent. */
export function variantChanges({ kind, changes }: Variant): string[] {
  if (kind === 'original') return [];
  if (!changes) return ['What changed is not known'];
  const sentences = changeSentences(changes);
  return sentences.length > 0 ? sentences : ['Nothing changed'];
}
