export interface RetentionTables {}
