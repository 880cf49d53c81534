import {
  createSourceEventStream,
  getNamedType,
  isObjectType,
  type ExecutionArgs,
  type ExecutionResult,
  type FieldNode,
  type GraphQLObjectType,
} from 'graphql';
import { collectFields, collectSubfields } from 'graphql/execution/collectFields.js';
import { buildExecutionContext, type ExecutionContext } from 'graphql/execution/execute.js';

type Selector = (value: unknown) => unknown;
type Fields = Map<string, readonly FieldNode[]>;

const selectedLists = new WeakMap<unknown[], { shape: string; items: unknown[] }>();

/** A crowd is sent the same long list, and nearly all of it asks for the same fields. The items hold only scalars. */
function selectEach(list: unknown[], shape: string, select: Selector): unknown[] {
  const earlier = selectedLists.get(list);
  const items = earlier?.shape === shape ? earlier.items : list.map(select);
  selectedLists.set(list, { shape, items });
  return items;
}

function selectorOfField(context: ExecutionContext, parent: GraphQLObjectType, nodes: readonly FieldNode[]): Selector {
  const name = nodes[0]?.name.value ?? '';
  if (name === '__typename') return () => parent.name;
  const type = getNamedType(parent.getFields()[name]?.type);
  const read: Selector = (source) => (source as Record<string, unknown>)[name] ?? null;
  if (!isObjectType(type)) return read;

  const { schema, fragments, variableValues } = context;
  const fields = collectSubfields(schema, fragments, variableValues, type, nodes);
  const select = selectorOf(context, type, fields);
  const shape = Array.from(fields, ([key, [node]]) => `${key}:${node?.name.value}`).join();
  return (source) => {
    const value = read(source);
    return Array.isArray(value) ? selectEach(value, shape, select) : value && select(value);
  };
}

function selectorOf(context: ExecutionContext, type: GraphQLObjectType, fields: Fields): Selector {
  const selectors = Array.from(fields, ([key, nodes]) => ({ key, select: selectorOfField(context, type, nodes) }));
  return (source) => {
    const selected: Record<string, unknown> = {};
    for (const { key, select } of selectors) selected[key] = select(source);
    return selected;
  };
}

/**
 * Like GraphQL's `subscribe`, for events that are plain data in the schema's own shape, with no resolvers.
 * It works out the selection once, where `subscribe` would execute it anew for each event and reader.
 */
export async function subscribePlainly(
  args: ExecutionArgs,
): Promise<AsyncIterableIterator<ExecutionResult> | ExecutionResult> {
  const context = buildExecutionContext(args);
  const root = args.schema.getSubscriptionType();
  if (!('schema' in context)) return { errors: context };
  if (!root) throw new Error('The schema has no subscriptions.');
  const { schema, fragments, variableValues, operation } = context;
  const select = selectorOf(
    context,
    root,
    collectFields(schema, fragments, variableValues, root, operation.selectionSet),
  );

  const source = await createSourceEventStream(args);
  if (!(Symbol.asyncIterator in source)) return source;
  const events = source[Symbol.asyncIterator]();
  const present = (next: IteratorResult<unknown>): IteratorResult<ExecutionResult> =>
    next.done ? next : { value: { data: select({ live: next.value }) as ExecutionResult['data'] } };
  // Not a generator, which would only notice its end at the next event.
  const results: AsyncIterableIterator<ExecutionResult> = {
    next: () => events.next().then(present),
    return: async () => {
      await events.return?.();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => results,
  };
  return results;
}
