import { Drafts } from '../pumps/drafts';
import { readTable } from '../reading/read-table';
import type { Reading, Source } from '../reading/source';
import { Findings } from '../report/findings';
import { BY_SHAPE_ALONE } from './guess-roles';

/** The source with the mapping that is proposed for it, if there is one. The report says what is accepted. */
export function withProposalAccepted(source: Source, { limits, findings, drafts }: Reading): Source {
  const unreported = new Findings();
  const { proposal } = readTable(source, {
    limits,
    findings: unreported,
    drafts: new Drafts(unreported, limits),
  }).table;
  if (!proposal) return source;
  const columns = proposal.columns.map(
    ({ column, role, unit }) => `${column} as ${role}${unit ? ` (${unit})` : ''}`,
  );
  const message = `as proposed, it is read with ${columns.join(', ')}; compare the curves with the vendor's`;
  findings.warn('proposal-accepted', message, source.place);
  if (proposal.columns.some(({ role, reason }) => role === 'npshr' && reason.includes(BY_SHAPE_ALONE)))
    drafts.guessedNpshr.push(source.place);
  return { ...source, options: { ...source.options, mapping: proposal.mapping } };
}
