import {
  ApolloClient,
  HttpLink,
  InMemoryCache,
  type ApolloLink,
  type DocumentNode,
  type OperationVariables,
  type TypedDocumentNode,
} from '@apollo/client';
import { isMutationOperation } from '@apollo/client/utilities';
import type * as z from 'zod/mini';
import { RequestError } from '@/engine/base/failures';
import { guardedFetch } from './guarded-fetch';

/** Every document calls its one root field `answer`. */
export type Requester = <Variables extends OperationVariables, Answer>(
  document: TypedDocumentNode<{ answer: unknown }, Variables>,
  variables: Variables,
  schema: z.ZodMiniType<Answer>,
) => Promise<Answer>;

/** Only a cache that stores answers needs a `__typename` in each object, and a batch has a thousand. */
class EmptyCache extends InMemoryCache {
  override transformDocument(document: DocumentNode): DocumentNode {
    return document;
  }
}

/** Drops white space, which is half of a printed document. This is safe because none of ours holds a string. */
export function minified(document: string): string {
  return document.replace(/\s+/g, ' ').replace(/ ?([{}:,]) ?/g, '$1');
}

/** Apollo only carries data here. IndexedDB is the one source of truth, so its cache stays empty. */
export function createApollo(link: ApolloLink): ApolloClient {
  return new ApolloClient({
    link,
    cache: new EmptyCache(),
    queryDeduplication: false,
    enhancedClientAwareness: { transport: false },
  });
}

export function createRequest(endpoint: string, headers?: Record<string, string>): Requester {
  const client = createApollo(
    new HttpLink({
      uri: endpoint,
      fetch: guardedFetch,
      headers: { accept: 'application/graphql-response+json', ...headers },
      print: (document, print) => minified(print(document)),
    }),
  );
  return async (typedDocument, variables: OperationVariables, schema) => {
    const document = typedDocument as TypedDocumentNode<{ answer: unknown }>;
    try {
      const { data } = isMutationOperation(document)
        ? await client.mutate({ mutation: document, variables, fetchPolicy: 'no-cache' })
        : await client.query({ query: document, variables, fetchPolicy: 'no-cache' });
      return schema.parse(data?.answer);
    } catch (error) {
      // A missing or cut-off answer, or a captive portal's page, counts as a network failure.
      throw error instanceof RequestError ? error : new RequestError({});
    }
  };
}

/** Calls the server that this app was loaded from. */
export const request = createRequest('/graphql');
