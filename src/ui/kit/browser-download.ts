import { MINUTE } from '@/domain/primitives/time';

/** Has the browser download an address as a file. */
export function saveAddress(href: string, name: string): void {
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

export function saveBlob(blob: Blob, name: string): void {
  const address = URL.createObjectURL(blob);
  saveAddress(address, name);
  setTimeout(() => URL.revokeObjectURL(address), MINUTE);
}
