import { UnreachableError } from '@/browser/files/file-request';
import { explain } from '../kit/explain';
import { t } from '../language/translate';

export function explainFileFailure(error: unknown, isOnline: boolean): string {
  return error instanceof UnreachableError && !isOnline ? t('file.notOnDevice') : explain(error);
}
