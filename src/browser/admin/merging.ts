import * as z from 'zod/mini';
import { request } from './request';
import * as documents from './documents.generated';

/** Resolves to false if the server is still at it. */
export function mergeAccount(userId: string, intoId: string): Promise<boolean> {
  return request(documents.MergeAccountDocument, { userId, intoId }, z.boolean());
}
