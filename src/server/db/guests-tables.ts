export interface GuestsTables {}
