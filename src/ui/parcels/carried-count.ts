import { Observable } from '@/engine/base/observable';

/** How many parcels and answers this browser carries. It lets the first screen show that without loading the bag. */
export const carriedCount = new Observable(0);
