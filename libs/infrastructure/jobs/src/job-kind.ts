import type { Settings } from '@pumpselect/settings';

/** Each kind has a BullMQ queue of the same name. */
export enum JobKind {
  Evaluation = 'evaluation',
  Chunk = 'chunk',
  Import = 'import',
  /** An import that has PDFs or pictures to read. */
  Sheets = 'sheets',
  Standardisation = 'standardisation',
  Bid = 'bid',
  /** An upload of bids that has PDFs or pictures to read. */
  BidSheets = 'bid-sheets',
}

export interface JobShare {
  /** How many of one team's jobs are queued or running at once. The rest wait in Postgres. */
  perTeam: number;
  /** How many jobs one worker takes at once. */
  perWorker: number;
}

export function shareOf(kind: JobKind, { chunksPerTeam, threads }: Settings): JobShare {
  const shares: Record<JobKind, JobShare> = {
    // More of one team's at once end no sooner, and keep Postgres and the main thread from other teams.
    // A worker has room for many teams' shares, so that another team's evaluation is taken at once.
    evaluation: { perTeam: Math.ceil(chunksPerTeam / 4), perWorker: 4 * chunksPerTeam },
    // While one chunk is worked out, another is read or stored.
    chunk: { perTeam: chunksPerTeam, perWorker: 2 * threads },
    import: { perTeam: 1, perWorker: 2 },
    sheets: { perTeam: 1, perWorker: 2 },
    standardisation: { perTeam: 4, perWorker: 8 },
    bid: { perTeam: 1, perWorker: 2 },
    'bid-sheets': { perTeam: 1, perWorker: 2 },
  };
  return shares[kind];
}
