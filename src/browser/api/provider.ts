import * as z from 'zod/mini';
import { signInMethodsSchema } from '@/domain/protocol/sign-in-methods';
import * as documents from './documents.generated';
import { request } from './request';

const waysInSchema = z.object({
  methods: signInMethodsSchema,
  hasPassword: z.boolean(),
  linkedAt: z.nullable(z.number()),
});

const visitSchema = z.object({ url: z.string().check(z.regex(/^https?:\/\//)), secret: z.string() });

/** The calls about the OpenID Connect provider. */
export const provider = {
  methods: (resetToken?: string) => request(documents.SignInMethodsDocument, { resetToken }, signInMethodsSchema),
  waysIn: (userId: string) => request(documents.WaysInDocument, { userId }, waysInSchema),
  begin: (input: documents.BeginProviderSignInMutationVariables) =>
    request(documents.BeginProviderSignInDocument, input, visitSchema),
  finish: (input: documents.FinishProviderSignInMutationVariables) =>
    request(documents.FinishProviderSignInDocument, input, z.object({ id: z.string() })),
};
