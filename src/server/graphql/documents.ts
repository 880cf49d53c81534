import {
  getOperationAST,
  GraphQLError,
  Kind,
  parse,
  validate,
  visit,
  type DocumentNode,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import { namedDocuments } from './named-documents';
import { findBadVariable } from './variables';

// The standard introspection query has under 200 tokens and is 15 deep.
const MAX_TOKENS = 1_000;
const MAX_DEPTH = 20;
const MAX_FIELDS = 500;
const MAX_ALIASES = 20;
// Validation prints the arguments of every pair of fields that share a name.
const MAX_REPEATS = 5;
// Each of these can answer with megabytes.
const BULK_FIELDS = new Set([
  'messages',
  'changes',
  'missedRows',
  'history',
  'threadHistory',
  'messagesAt',
  'snapshot',
  'channelSnapshots',
  'search',
  'searchPage',
  'applyOperations',
  'exchange',
]);
const MAX_BULK_FIELDS = 2;
const MAX_CACHED = 200;
const MAX_CACHED_CHARACTERS = 4_000;

function refuse(what: string): never {
  throw new GraphQLError(`A request can have at most ${what}.`);
}

function checkRepeats(document: DocumentNode): void {
  const counts = new Map<string, number>();
  visit(document, {
    Field: (field) => {
      if (!field.arguments?.length) return;
      const { value: name } = field.alias ?? field.name;
      const count = (counts.get(name) ?? 0) + 1;
      if (count > MAX_REPEATS) refuse(`${MAX_REPEATS} fields with arguments under one name`);
      counts.set(name, count);
    },
  });
}

/** Counts with fragments spread out, as they would be executed. The limit on fields also ends any cycle. */
function checkSize(document: DocumentNode): void {
  const fragments = new Map(
    document.definitions.flatMap((node) =>
      node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node.selectionSet] as const] : [],
    ),
  );
  const counts = { fields: 0, aliases: 0, bulk: 0 };
  const count = ({ selections }: SelectionSetNode, depth: number): void => {
    if (depth > MAX_DEPTH) refuse(`${MAX_DEPTH} levels`);
    for (const node of selections) {
      if (++counts.fields > MAX_FIELDS) refuse(`${MAX_FIELDS} fields`);
      const isField = node.kind === Kind.FIELD;
      if (isField && node.alias && ++counts.aliases > MAX_ALIASES) refuse(`${MAX_ALIASES} aliases`);
      if (isField && depth === 1 && BULK_FIELDS.has(node.name.value) && ++counts.bulk > MAX_BULK_FIELDS)
        refuse(`${MAX_BULK_FIELDS} fields that return many messages`);
      const inner = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node.selectionSet;
      if (inner) count(inner, depth + Number(isField));
    }
  };
  for (const node of document.definitions) if (node.kind === Kind.OPERATION_DEFINITION) count(node.selectionSet, 1);
}

/** Parses and checks a query. Devices send the same few, so those are remembered. */
function createParser(schema: GraphQLSchema): (query: string) => DocumentNode | readonly GraphQLError[] {
  const cache = new Map<string, DocumentNode>();
  return (query) => {
    const cached = cache.get(query);
    if (cached) return cached;
    try {
      // Each location that an error names is found by reading the query from its start.
      const document = parse(query, { maxTokens: MAX_TOKENS, noLocation: query.length > MAX_CACHED_CHARACTERS });
      checkSize(document);
      checkRepeats(document);
      const errors = validate(schema, document, undefined, { maxErrors: 5 });
      if (errors.length > 0) return errors;
      if (cache.size >= MAX_CACHED) cache.clear();
      if (query.length <= MAX_CACHED_CHARACTERS) cache.set(query, document);
      return document;
    } catch (error) {
      if (error instanceof GraphQLError) return [error];
      throw error;
    }
  };
}

export type DocumentReader = (
  query: string,
  variables?: Record<string, unknown> | null,
  operationName?: string | null,
) => DocumentNode | readonly GraphQLError[];

/** Checks a query and its variables, over HTTP and sockets alike. An empty query stands for a named document. */
export function createDocumentReader(schema: GraphQLSchema): DocumentReader {
  const parseQuery = createParser(schema);
  return (query, variables, operationName) => {
    const text = query || namedDocuments.get(operationName ?? '');
    if (!text) return [new GraphQLError('Send a query, or the operationName of a document that this server has.')];
    const document = parseQuery(text);
    const operation = 'kind' in document && getOperationAST(document, operationName);
    const fault = operation && variables && findBadVariable(schema, operation, variables);
    return fault ? [fault] : document;
  };
}
