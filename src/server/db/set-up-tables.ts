export interface SetUpTables {
  workspace_pictures: { workspace_id: string; data_url: string };
}
