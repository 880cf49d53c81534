export interface AdministrationTables {
  /** `holder` is `workspace`, `each` for every person without a quota of their own, or a person's id. */
  quotas: { workspace_id: string; holder: string; bytes: number };
}
