export { drawPage } from './page-image';
export { readSheet, type SheetRequest } from './read-sheet';
export { traceLine } from './trace-line';
export { type Phrase, readSheetText, type TextLine } from './sheet-text';
