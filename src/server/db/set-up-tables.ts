export interface SetUpTables {}
