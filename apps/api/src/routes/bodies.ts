// Bodies that are streamed rather than read whole. These types describe them in the OpenAPI document.
import type { PlantSpec } from '@pumpselect/plants';
import type { ImportOptions } from '@pumpselect/vendor-files';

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
