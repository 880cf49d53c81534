import * as z from 'zod/mini';
import * as documents from './documents.generated';
import { request } from './request';

const statusSchema = z.object({
  name: z.string(),
  issuer: z.string(),
  clientId: z.string(),
  redirectUrl: z.string(),
  domains: z.array(z.string()),
  passwords: z.boolean(),
  answers: z.boolean(),
});

export function readProviderStatus(): Promise<z.infer<typeof statusSchema> | null> {
  return request(documents.ProviderStatusDocument, {}, z.nullable(statusSchema));
}

export function unlinkProvider(userId: string): Promise<boolean> {
  return request(documents.UnlinkProviderDocument, { userId }, z.boolean());
}
