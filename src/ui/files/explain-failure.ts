import { UnreachableError } from '@/browser/files/file-request';
import { explain } from '../kit/explain';

export const NOT_ON_DEVICE = 'This file is not on this device. Try again when you are online.';

export function explainFileFailure(error: unknown, isOnline: boolean): string {
  return error instanceof UnreachableError && !isOnline ? NOT_ON_DEVICE : explain(error);
}
