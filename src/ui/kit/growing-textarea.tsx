import { useImperativeHandle, useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';

export function GrowingTextarea({ ref, className = '', ...props }: ComponentProps<'textarea'>): ReactNode {
  const textarea = useRef<HTMLTextAreaElement>(null);
  useImperativeHandle(ref, () => textarea.current as HTMLTextAreaElement, []);

  useLayoutEffect(() => {
    if (!textarea.current || CSS.supports('field-sizing', 'content')) return;
    const { style } = textarea.current;
    style.height = 'auto';
    style.height = `${textarea.current.scrollHeight}px`;
  }, [props.value]);

  return (
    <textarea
      ref={textarea}
      rows={1}
      className={`block field-sizing-content max-h-[calc(var(--viewport-height,100dvh)*0.35)] w-full min-w-0 resize-none ${className}`}
      {...props}
    />
  );
}
