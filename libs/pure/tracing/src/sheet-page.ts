import type { Quantity } from '@pumpselect/curves';
import type { PageBox, PageTracing } from './tracing';

/** A row of a table that a page prints, in the catalog's units. */
export interface PrintedCurve {
  /** As the row names it. */
  model?: string;
  impellerMm?: number;
  quantity: Quantity;
  flowsM3h: number[];
  values: number[];
}

/** What the reader made of one page of a PDF, or of a picture. */
export interface SheetPage {
  /** Counted from 1. */
  page: number;
  width: number;
  height: number;
  /** Whether its curves were taken from the file's own paths, or followed in a picture. */
  source: 'paths' | 'picture';
  /** The plot areas of its charts. */
  frames: PageBox[];
  /** It has no axes and no curves where the page has no chart. */
  tracing: PageTracing;
  printed: PrintedCurve[];
  /** What the reader could not settle. Each puts the page's pumps in doubt, until a person has seen the page. */
  doubts: string[];
  /** How it was read, where a buyer or an admin should know. */
  remarks?: string[];
  /** The model was taken from a heading, not from a label such as `Model`. The option `model` holds over it. */
  isModelAssumed?: boolean;
  /** The earlier page whose chart it shows again. Its own curves are then not used. */
  repeats?: number;
  /** Why it gives no curve, if it gives none. */
  reason?: string;
}
