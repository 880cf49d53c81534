export interface OutgoingTables {}
