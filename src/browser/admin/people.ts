import * as z from 'zod/mini';
import { originsSchema } from '@/domain/workspace/origins';
import { request } from './request';
import * as documents from './documents.generated';

const userSchema = z.object({ id: z.string() });

const accountSchema = z.object({ userId: z.string(), login: z.nullable(z.string()), origins: originsSchema });
/** What admins alone are told about a person. */
export type Account = z.infer<typeof accountSchema>;

/** By the person's id. */
export async function readAccounts(): Promise<Map<string, Account>> {
  const accounts = await request(documents.LoginsDocument, {}, z.array(accountSchema));
  return new Map(accounts.map((account) => [account.userId, account]));
}

export const managing = {
  setRole: (userId: string, role: string) => request(documents.SetRoleDocument, { userId, role }, userSchema),
  setActive: (userId: string, active: boolean) => request(documents.SetActiveDocument, { userId, active }, userSchema),
  createPasswordReset: (userId: string) => request(documents.CreatePasswordResetDocument, { userId }, z.string()),
};
