export { drawPage } from './page-image';
export { readSheet, type SheetRequest } from './read-sheet';
export { traceLine } from './trace-line';
