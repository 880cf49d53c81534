import { getOperationAST, print } from 'graphql';
import * as documents from './named-documents.generated';

/** The text of each document of `graphql/sync.graphql`, by its operation's name. Installed apps send only that name. */
export const namedDocuments: ReadonlyMap<string, string> = new Map(
  Object.values(documents).map((document) => [getOperationAST(document)?.name?.value ?? '', print(document)]),
);
