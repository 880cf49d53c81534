import * as z from 'zod/mini';
import * as documents from './documents.generated';
import { request } from './request';

const coverageSchema = z.object({ people: z.number(), without: z.number() });

export const secondFactors = {
  coverage: () => request(documents.SecondFactorCoverageDocument, {}, coverageSchema),
  has: (userId: string) => request(documents.HasSecondFactorDocument, { userId }, z.boolean()),
  setRequired: (on: boolean) => request(documents.SetRequiresSecondFactorDocument, { on }, z.boolean()),
  reset: (userId: string) => request(documents.ResetSecondFactorDocument, { userId }, z.boolean()),
};
