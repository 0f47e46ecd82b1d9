// Bodies that are streamed rather than read whole. These types describe them in the OpenAPI document.
import type { PlantSpec } from '@pumpselect/plants';
import type { ImportOptions } from '@pumpselect/vendor-files';

export interface BatchRequest {
  plants: PlantSpec[];
}

/** `mapping` and `files` are sent as JSON text. */
export interface ImportForm extends ImportOptions {
  /** @items {"type": "string", "format": "binary"} */
  file: string[];
  /** A saved mapping, in place of `mapping`. */
  mappingName?: string;
}
