/** A change to the catalog or to the keys. */
export interface AuditRecord {
  at: string;
  /** The name of the key that made the change. */
  actor: string;
  /** Such as `key.create` or `catalog.import`. */
  action: string;
  detail: string;
}
