/** Keys are in hexadecimal. */
export interface ParcelTables {
  parcel_keys: { workspace_id: string; public_key: string; private_key: string };
  device_keys: { id: string; session_id: string; workspace_id: string; public_key: string };
  /** Who made the choice that is in force about a subject, and when, so that a late parcel does not undo it. */
  choices: { workspace_id: string; subject: string; user_id: string; session_id: string | null; written_at: number };
}
