import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';

const looks = {
  primary: 'bg-accent text-on-accent hover:brightness-110',
  danger: 'bg-danger text-on-danger hover:brightness-110',
  plain: 'border border-line-strong hover:bg-ink/5',
  quiet: 'text-ink-soft hover:bg-ink/6 hover:text-ink',
};

interface ButtonProps extends ComponentProps<'button'> {
  look?: keyof typeof looks;
  small?: boolean;
}

export function Button({ look = 'plain', small, className = '', ...props }: ButtonProps): ReactNode {
  const size = small ? 'min-h-7 px-2.5 py-0.5 text-[0.8125rem]' : 'min-h-9 px-3.5 py-1 text-sm';
  return (
    <button
      type="button"
      className={`touch-target inline-flex max-w-full shrink-0 items-center justify-center gap-1.5 rounded-lg leading-tight font-medium transition disabled:opacity-50 ${size} ${looks[look]} ${className}`}
      {...props}
    />
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  label: string;
  look?: keyof typeof looks;
}

export function IconButton({
  icon: Icon,
  label,
  look = 'quiet',
  className = '',
  ...props
}: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={`touch-target inline-flex size-8 shrink-0 items-center justify-center rounded-lg transition disabled:opacity-50 ${looks[look]} ${className}`}
      {...props}
    >
      <Icon className="size-[1.125rem]" />
    </button>
  );
}

export function TextButton({ className = '', ...props }: ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      className={`touch-target font-semibold underline-offset-2 hover:underline ${className}`}
      {...props}
    />
  );
}

/** For a button that removes its row: a double click's second half would hit the row that slides under it. */
export function onSingleClick(run: () => void): (event: MouseEvent) => void {
  return ({ detail }) => detail <= 1 && run();
}
