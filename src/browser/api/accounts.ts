import * as z from 'zod/mini';
import {
  CreateInviteDocument,
  InvitationDocument,
  MeDocument,
  SignInDocument,
  SignOutDocument,
  SignUpDocument,
  type SignInMutationVariables,
  type SignUpMutationVariables,
} from './documents.generated';
import type { Request } from './request';

const userSchema = z.object({ id: z.string() });
type User = z.infer<typeof userSchema>;

/** The calls that only make sense online. */
export interface AccountsApi {
  me: () => Promise<User>;
  invitation: (token: string) => Promise<{ forOwner: boolean } | null>;
  signUp: (input: SignUpMutationVariables) => Promise<User>;
  signIn: (input: SignInMutationVariables) => Promise<User>;
  signOut: (accountId: string) => Promise<boolean>;
  createInvite: () => Promise<{ token: string }>;
}

export function createAccountsApi(request: Request): AccountsApi {
  return {
    me: () => request(MeDocument, {}, userSchema),
    invitation: (token) => request(InvitationDocument, { token }, z.nullable(z.object({ forOwner: z.boolean() }))),
    signUp: (input) => request(SignUpDocument, input, userSchema),
    signIn: (input) => request(SignInDocument, input, userSchema),
    signOut: (accountId) => request(SignOutDocument, { accountId }, z.boolean()),
    createInvite: () => request(CreateInviteDocument, {}, z.object({ token: z.string() })),
  };
}
