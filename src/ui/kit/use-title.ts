import { useLayoutEffect } from 'react';

export function useTitle(title: string): void {
  useLayoutEffect(() => void (document.title = title), [title]);
}
