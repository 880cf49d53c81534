import { fileURLToPath } from 'node:url';

/** The bundle lies as deep under dist/ as this file does under src/. */
export function inPackage(path: string): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url));
}
