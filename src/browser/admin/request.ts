import { loadApi } from '../api/lazy-client';
import type { Requester } from '../api/request';

/** Apollo is a chunk of its own, which a plain import would copy into that of the screens. */
export const request: Requester = async (...input) => (await loadApi()).request(...input);
