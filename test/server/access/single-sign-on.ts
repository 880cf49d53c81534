import { ADMIN, ANY_ADMIN, EVERYONE, gql, reaches, type Rows } from './setting';

export const singleSignOnRows: Rows = {
  signInMethods: [EVERYONE, gql(() => '{ signInMethods { passwords } }')],
  waysIn: [ADMIN, gql((_, { target }) => `{ waysIn(userId: "${target}") { hasPassword } }`)],
  providerStatus: [ANY_ADMIN, reaches('{ providerStatus { name } }')],
  beginProviderSignIn: [EVERYONE, reaches('mutation { beginProviderSignIn { url } }')],
  finishProviderSignIn: [EVERYONE, reaches('mutation { finishProviderSignIn(secret: "", query: "") { id } }')],
  unlinkProvider: [ADMIN, gql((_, { target }) => `mutation { unlinkProvider(userId: "${target}") }`)],
};
