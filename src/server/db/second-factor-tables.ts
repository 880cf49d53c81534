export interface SecondFactorTables {}
