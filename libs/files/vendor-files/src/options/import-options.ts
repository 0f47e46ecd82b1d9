import type { Quantity } from '@pumpselect/curves';
import type { Mapping } from './mapping';

/** What a file does not say itself. Where the file does say it, the file holds. */
export interface FileOptions {
  vendor?: string;
  model?: string;
  /** In rpm. */
  speed?: number;
  /** The impeller's diameter, in mm unless `diameterUnit` says otherwise. */
  impeller?: number;
  stages?: number;
  /** What a curve shows, where neither its header, its sheet nor its file's name says. */
  quantity?: Quantity;
  /** m3/h, l/s, l/min, l/h, m3/s, m3/min, gpm or igpm. */
  flowUnit?: string;
  /** m, ft, bar, kPa or psi. As m or ft, also the unit of NPSHr, unless `npshUnit` is given. */
  headUnit?: string;
  /** kW, W, hp or cv. */
  powerUnit?: string;
  /** m, ft, bar, kPa or psi. */
  npshUnit?: string;
  /** % or fraction. */
  efficiencyUnit?: string;
  /** mm or in. */
  diameterUnit?: string;
  /** Settles numbers such as 1,450 where the file's other numbers do not. */
  decimalMark?: '.' | ',';
  /** Describes a layout that is not recognised. */
  mapping?: Mapping;
}

/** How the files of one import are read and merged with the catalog. */
export interface ImportOptions extends FileOptions {
  /** Replace whole pumps, rather than only the curves and data that the files bring. */
  replace?: boolean;
  /** Import the sound pumps although others have errors. */
  skipFaulty?: boolean;
  /** The curves are right as they stand: list the pumps as confirmed, even those that would be in doubt. */
  confirm?: boolean;
  /**
   * Options for some of the files, by name or by a pattern with `*`. They override those above.
   * @example { "NPSH*": { "flowUnit": "l/s" } }
   */
  files?: Record<string, FileOptions>;
}
