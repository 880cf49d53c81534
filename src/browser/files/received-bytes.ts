import { Observable } from '@/engine/base/observable';

/** The progress of each running download, by file id. The first screen shows it without the code that downloads. */
export const receivedBytes = new Observable<ReadonlyMap<string, number>>(new Map());
