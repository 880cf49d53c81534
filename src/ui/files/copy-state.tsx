import { useRef, type ReactNode } from 'react';
import type { Upload } from '@/engine/store/schema';
import { useEngine } from '../engine-context';
import { Button } from '../kit/button';
import { formatPercent } from '../kit/format';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';

export function savedPercent({ readBytes, size }: Upload): string {
  return formatPercent(Math.floor((100 * readBytes) / Math.max(1, size)));
}

export function ChooseAgain({ upload }: { upload: Upload }): ReactNode {
  const { intake } = useEngine().files;
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button small className="text-ink" onClick={() => input.current?.click()}>
        {t('file.choose')}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) =>
          attempt(Promise.resolve(target.files?.[0]).then((file) => file && intake.resupply(upload, file)))
        }
      />
    </>
  );
}
