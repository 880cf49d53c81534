import { SECOND } from '@/domain/primitives/time';
import { limits } from '@/domain/validation/limits';
import type { Failure } from '../../base/failures';
import { transferTimeOf } from '../../base/transfer-time';
import type { BatchSize, PickedBatch } from './pick-batch';

/** About a second and a half at 50 kbit/s, so the first message never waits for the thousandth. */
const FIRST_BYTES = 8_000;
/** A whole batch of short messages, which takes about two seconds at 1 Mbit/s. */
const FOLLOWING_BYTES = 300_000;
const TARGET_DURATION = 2 * SECOND;
// On a very slow link the request itself takes seconds, and batches that short would be mostly headers.
const ROUND_TRIPS_PER_BATCH = 2;

/** Fits batches to the link, and narrows in on a request that something refuses. */
export class BatchSizer {
  size: BatchSize = { bytes: FIRST_BYTES, operations: limits.batchOperations };
  #byteCeiling: number = limits.batchBytes;
  #hasTriedLink = false;

  /** What may follow the first batch of a backlog on a link that seems quick, before its answer tells for sure. */
  sizeToFollow(first: PickedBatch): BatchSize | null {
    const isNarrowed = this.#byteCeiling < FOLLOWING_BYTES || this.size.operations < limits.batchOperations;
    if (this.#hasTriedLink || isNarrowed || !first.full || first.bytes > FIRST_BYTES) return null;
    return { ...this.size, bytes: FOLLOWING_BYTES };
  }

  succeeded(pick: PickedBatch, duration: number, roundTrip: number): void {
    this.#hasTriedLink = true;
    // A small, quick batch says nothing about what the link could carry.
    const target = Math.max(TARGET_DURATION, Math.min(ROUND_TRIPS_PER_BATCH * roundTrip, duration));
    const tellsCapacity = pick.full || duration > target;
    const fitting = Math.max(FIRST_BYTES / 4, (pick.bytes * target) / transferTimeOf(duration, roundTrip));
    this.size = {
      bytes: Math.min(tellsCapacity ? fitting : this.size.bytes, this.#byteCeiling),
      operations: Math.min(this.size.operations * 2, limits.batchOperations),
    };
  }

  failed(pick: PickedBatch, failure: Failure): void {
    this.#hasTriedLink = true;
    const half = Math.floor(pick.bytes / 2);
    if (failure.suspect === 'size') {
      this.#byteCeiling = Math.min(this.#byteCeiling, half);
      this.size.bytes = Math.min(this.size.bytes, half);
    } else if (failure.suspect === 'content') {
      this.size.operations = Math.ceil(pick.entries.length / 2);
    } else if (failure.class === 'network') {
      this.size.bytes = Math.min(FIRST_BYTES, Math.max(FIRST_BYTES / 4, half), this.#byteCeiling);
    }
  }

  /** The next backlog may meet a very different link. */
  emptied(): void {
    this.#hasTriedLink = false;
    this.size.bytes = Math.min(FIRST_BYTES, this.#byteCeiling);
  }
}
