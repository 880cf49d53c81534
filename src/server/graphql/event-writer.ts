import { executeSync, type DocumentNode, type ExecutionArgs } from 'graphql';

type WrittenEvents = WeakMap<object, string>;

// Bounds the memory of a document that is sent with ever other variables.
const MAX_VARIANTS = 20;

const writtenByDocument = new WeakMap<DocumentNode, Map<string, WrittenEvents>>();

/** Only `@skip` and `@include` let a variable change what is selected of an event, and both take a Boolean. */
function variantOf({ operationName, variableValues }: ExecutionArgs): string {
  const flags = Object.entries(variableValues ?? {}).filter(([, value]) => typeof value === 'boolean');
  return JSON.stringify([operationName, flags]);
}

/**
 * Returns a function that executes the subscription for one event, and gives the result as JSON. An event that goes to
 * many readers is executed once for all who asked alike, so its resolvers must be synchronous and ignore the caller.
 */
export function eventWriterFor(args: ExecutionArgs): (event: object) => string {
  const variants = writtenByDocument.get(args.document) ?? new Map<string, WrittenEvents>();
  const written = variants.get(variantOf(args)) ?? new WeakMap<object, string>();
  if (variants.size >= MAX_VARIANTS) variants.clear();
  writtenByDocument.set(args.document, variants.set(variantOf(args), written));
  return (event) => {
    const json = written.get(event) ?? JSON.stringify(executeSync({ ...args, rootValue: event }).data);
    written.set(event, json);
    return json;
  };
}
