import { fileURLToPath } from 'node:url';

// Built by the app's own Next.js, which lies above this folder.
export default { output: 'export', turbopack: { root: fileURLToPath(new URL('../../..', import.meta.url)) } };
