export interface IncomingTables {}
