/** A file as it was uploaded, or named on the command line. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}
