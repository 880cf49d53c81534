import { prepareBuild } from './lib/prepare.js';

await prepareBuild();
