import { useRef, type ComponentProps, type ReactNode } from 'react';
import { Button } from './button';

interface FileButtonProps extends ComponentProps<typeof Button> {
  accept?: string;
  onFile: (file: File) => void;
}

/** Opens the system's file picker. The same file can be chosen again. */
export function FileButton({ accept, onFile, ...props }: FileButtonProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <span className="contents">
      <Button onClick={() => picker.current?.click()} {...props} />
      <input
        ref={picker}
        type="file"
        accept={accept}
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          target.value = '';
        }}
      />
    </span>
  );
}
