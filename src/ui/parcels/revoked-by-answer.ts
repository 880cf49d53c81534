import { Observable } from '@/engine/base/observable';

/** Whether an answer has just signed this device out. The page that opened it is gone before it can say so. */
export const revokedByAnswer = new Observable(false);
