// Bodies that are streamed rather than read whole. These types describe them in the OpenAPI document.
import type { PlantSpec } from '@pumpselect/plants';
import type { BidOptions, ImportOptions } from '@pumpselect/vendor-files';

export interface BatchRequest {
  plants: PlantSpec[];
}

/** `mapping`, `tracings` and `files` are sent as JSON text. */
export interface OptionsForm extends ImportOptions {
  /** A saved mapping, in place of `mapping`. */
  mappingName?: string;
}

/** `mapping`, `tracings` and `files` are sent as JSON text. */
export interface ImportForm extends OptionsForm {
  /** @items {"type": "string", "format": "binary"} */
  file: string[];
}

/** `mapping`, `tracings` and `files` are sent as JSON text. */
export interface BidOptionsForm extends BidOptions {
  /** A saved mapping, in place of `mapping`. */
  mappingName?: string;
  /** The bid of which this is the next revision. With no file, the fields amend its last revision. */
  revises?: string;
  /** With no file: the catalog's pump that is quoted. It needs `price`. */
  pumpId?: string;
}

/** Each file is a bid of its own. With none, the bid is typed in. */
export interface BidForm extends BidOptionsForm {
  /** @items {"type": "string", "format": "binary"} */
  file?: string[];
}
