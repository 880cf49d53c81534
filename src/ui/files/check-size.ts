import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import type { Engine } from '@/engine/engine';
import { formatBytes } from '../kit/format';

/** Throws for a file that the server would refuse. */
export function checkSize(engine: Engine, { size }: Blob): void {
  const { maxFileBytes } = engine.view.get();
  if (size <= maxFileBytes) return;
  throw new CodedError(
    'BAD_USER_INPUT',
    phrase('file.tooLarge', { size: formatBytes(size), limit: formatBytes(maxFileBytes) }),
  );
}
