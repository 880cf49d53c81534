import { requireChromium } from './lib/chromium.js';

await requireChromium();
