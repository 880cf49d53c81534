import * as z from 'zod/mini';
import { request } from './request';
import * as documents from './documents.generated';

const userSchema = z.object({ id: z.string() });

const loginsSchema = z.array(z.object({ userId: z.string(), login: z.nullable(z.string()) }));

/** By the person's id. */
export async function readLogins(): Promise<Map<string, string | null>> {
  const logins = await request(documents.LoginsDocument, {}, loginsSchema);
  return new Map(logins.map(({ userId, login }) => [userId, login]));
}

export const managing = {
  setRole: (userId: string, role: string) => request(documents.SetRoleDocument, { userId, role }, userSchema),
  setActive: (userId: string, active: boolean) => request(documents.SetActiveDocument, { userId, active }, userSchema),
  createPasswordReset: (userId: string) => request(documents.CreatePasswordResetDocument, { userId }, z.string()),
};
