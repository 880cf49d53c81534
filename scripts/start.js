import { prepareBuild } from './lib/prepare.js';

await prepareBuild();
// In this process, so that a signal sent to it reaches the server.
await import(new URL('../dist/server/cli/main.js', import.meta.url).href);
