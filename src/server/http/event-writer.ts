import {
  getNamedType,
  isObjectType,
  type DocumentNode,
  type ExecutionArgs,
  type FieldNode,
  type GraphQLObjectType,
} from 'graphql';
import { collectFields, collectSubfields } from 'graphql/execution/collectFields.js';
import { buildExecutionContext, type ExecutionContext } from 'graphql/execution/execute.js';

type Writer = (value: unknown) => string;
type Resolver = (source: unknown) => unknown;

/** The fields asked of one type, with fragments, aliases and directives worked out. */
interface Selection {
  typeName: string;
  fields: { key: string; name: string; resolve: Resolver | undefined; inner: Selection | undefined }[];
}

function selectionOf(
  context: ExecutionContext,
  type: GraphQLObjectType,
  collected: Map<string, readonly FieldNode[]>,
): Selection {
  const { schema, fragments, variableValues } = context;
  const fields = Array.from(collected, ([key, nodes]) => {
    const name = nodes[0]?.name.value ?? '';
    const field = type.getFields()[name];
    const held = getNamedType(field?.type);
    const inner = isObjectType(held)
      ? selectionOf(context, held, collectSubfields(schema, fragments, variableValues, held, nodes))
      : undefined;
    return { key, name, resolve: field?.resolve as Resolver | undefined, inner };
  });
  return { typeName: type.name, fields };
}

/** Many readers are sent the same row, or the same list of who is connected. */
function writingOnce(write: Writer): Writer {
  const written = new WeakMap<object, string>();
  return (value) => {
    if (typeof value !== 'object' || value === null) return write(value);
    let text = written.get(value);
    if (text === undefined) written.set(value, (text = write(value)));
    return text;
  };
}

function writerOfValue(selection: Selection | undefined): Writer {
  const writeOne = selection ? writerOf(selection) : writingOnce(JSON.stringify);
  const writeEach: Writer = (list) => `[${(list as unknown[]).map(writeOne).join()}]`;
  const writeList = selection ? writingOnce(writeEach) : writeEach;
  return (value) =>
    value === null || value === undefined ? 'null' : Array.isArray(value) ? writeList(value) : writeOne(value);
}

function writerOf({ typeName, fields }: Selection): Writer {
  const parts = fields.map(({ key, name, resolve, inner }, index) => ({
    label: `${index > 0 ? ',' : ''}"${key}":`,
    read:
      resolve ?? ((source: unknown) => (name === '__typename' ? typeName : (source as Record<string, unknown>)[name])),
    write: writerOfValue(inner),
  }));
  return (source) => {
    let text = '{';
    for (const { label, read, write } of parts) text += label + write(read(source));
    return `${text}}`;
  };
}

const lastWriters = new WeakMap<DocumentNode, { asked: string; write: Writer }>();

/**
 * Gives the JSON that executing a subscription would, as long as its resolvers need only their parent and answer at once.
 * Everyone who sends the same document shares one writer.
 */
export function eventWriterFor(args: ExecutionArgs): Writer {
  const context = buildExecutionContext(args);
  const root = args.schema.getSubscriptionType();
  if (!('schema' in context) || !root) throw new Error('This subscription should not have started.');
  const { schema, fragments, variableValues, operation } = context;
  const selection = selectionOf(
    context,
    root,
    collectFields(schema, fragments, variableValues, root, operation.selectionSet),
  );

  const asked = JSON.stringify(selection);
  const last = lastWriters.get(args.document);
  const write = last?.asked === asked ? last.write : writerOf(selection);
  lastWriters.set(args.document, { asked, write });
  return write;
}
