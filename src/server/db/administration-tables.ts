export interface AdministrationTables {}
