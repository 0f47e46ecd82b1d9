/** A file of a request, held on disk while the request lasts. */
export interface ReceivedFile {
  name: string;
  /** It came as the whole body, so `name` is made up. */
  isBody?: boolean;
  bytes: number;
  open(sliceBytes?: number): AsyncIterable<Uint8Array>;
}

/** A request's whole body. */
export interface Received {
  files: ReceivedFile[];
  fields: Record<string, string>;
}
