import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

const MANIFEST_SCRIPT = /<script src="(\/_next\/static\/[^"]+Manifest\.js)"[^>]*><\/script>/g;

/**
 * Next.js never starts if one of its small manifests comes 3.8 s late, so they move into the page.
 * @param {string} earlyScript goes before the style sheet, which it would otherwise wait for
 * @returns {void}
 */
export function finishShell(earlyScript) {
  const shellPath = join(root, 'out/index.html');
  const shell = readFileSync(shellPath, 'utf8').replace(MANIFEST_SCRIPT, (_, /** @type {string} */ url) => {
    const path = join(root, 'out', url);
    const script = readFileSync(path, 'utf8');
    rmSync(path);
    return `<script>${script}</script>`;
  });
  writeFileSync(
    shellPath,
    shell.replace('<link', () => `<script>${earlyScript}</script><link`),
  );
  // The shell answers unknown addresses too.
  rmSync(join(root, 'out/404.html'));
}
