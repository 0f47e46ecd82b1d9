/** A change to the catalog, to the keys or to an enquiry. */
export interface AuditRecord {
  at: string;
  /** The name of the key that made the change. */
  actor: string;
  /** Such as `key.create` or `catalog.import`. */
  action: string;
  detail: string;
}
