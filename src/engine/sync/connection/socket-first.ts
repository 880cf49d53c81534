import { PROBE_ROWS } from '@/domain/protocol/operations';
import type { LiveSocket, Transport } from './ports';

/**
 * Tries batches and probes on the open socket. What that does not answer is repeated over HTTP, which is safe (G2), so
 * every refusal reaches the engine in one form, with its status and its wait.
 */
export function socketFirst(http: Transport, socket: LiveSocket): Transport {
  return {
    ...http,
    applyOperations: async (from, batch) =>
      (await socket.applyOperations(from, batch)) ?? http.applyOperations(from, batch),
    changes: async (from, cursor, limit) =>
      (limit <= PROBE_ROWS ? await socket.changes(from, cursor, limit) : null) ?? http.changes(from, cursor, limit),
  };
}
