import type { Canvas } from '@napi-rs/canvas';
import type { Drawing } from '../drawing';

export interface PageSize {
  width: number;
  height: number;
}

/** An open PDF or picture. Pages are counted from 1. */
export interface SheetFile {
  pageCount: number;
  sizeOf(page: number): Promise<PageSize>;
  drawingOf(page: number): Promise<Drawing>;
  /** On white, at this many pixels to a unit of the page. */
  paint(page: number, scale: number): Promise<Canvas>;
  close(): Promise<void>;
}

/** A page that cannot be read. Its message completes "page 3: …". */
export class PageFault extends Error {}
