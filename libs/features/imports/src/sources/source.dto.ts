import type { Quantity } from '@pumpselect/curves';

/** A page of a vendor's PDF, or a picture, that some of a pump's curves came from. */
export interface CurveSource {
  importId: string;
  /** Within an archive: `archive.zip/path`. */
  file: string;
  /** Counted from 1. */
  page: number;
  quantities: Quantity[];
  importedAt: string;
}
