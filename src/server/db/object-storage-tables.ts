export interface ObjectStorageTables {}
