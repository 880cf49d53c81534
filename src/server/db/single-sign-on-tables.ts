export interface SingleSignOnTables {}
