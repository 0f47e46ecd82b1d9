import type { Quote } from '@pumpselect/bids';

/** The file that a bid was read from. */
export interface BidFile {
  uploadId: string;
  /** Among the upload's files, from 0. */
  index: number;
  name: string;
  /** Of the file as it was sent, in hexadecimal. */
  sha256: string;
}

/** The catalog's pump that a bid was copied from. */
export interface BidCatalogPump {
  pumpId: string;
  revisionId: string;
}

/** A bid, as it was quoted at one time. `doubts` stays after the curves are confirmed. */
export interface BidRevision extends Quote {
  bidId: string;
  /** From 1. */
  revision: number;
  /** The upload that keeps its file. */
  uploadId: string | null;
  /** A revision that only amends the one before has the same file. */
  file: BidFile | null;
  catalogPump: BidCatalogPump | null;
  inDoubt: boolean;
  /** The name of the key that confirmed its curves. */
  confirmedBy: string | null;
  createdBy: string;
  createdAt: string;
}
