import type { Row } from '@/domain/rows/row';

/** The fields that are kept of an object, or of each object in a list. `true` keeps a value whole, and `*` is any key. */
interface Form {
  [field: string]: Form | true;
}

function fields(names: string, nested: Form = {}): Form {
  return { ...Object.fromEntries(names.split(' ').map((name) => [name, true])), ...nested };
}

const COMMON = 'kind id seq operationId';

/** The rows of the first release, whose app drops every other field as it stores them. This must never change. */
const firstForm: Partial<Record<string, Form>> = {
  workspace: fields(`${COMMON} maxFileBytes pushKey`),
  person: fields(`${COMMON} name role active picture presence lastSeenAt`),
  preferences: fields(`${COMMON} presence`, { settings: { '*': fields('value version') } }),
  channel: fields(`${COMMON} name private general topic archived createdBy participants`),
  membership: fields(`${COMMON} active generation muted readPosition deliveredPosition`),
  member: fields(`${COMMON} channelId userId active readPosition`),
  message: fields(`${COMMON} channelId position authorId text writtenAt arrivedAt edited deleted version`, {
    replyTo: fields('id position'),
    reactions: fields('emoji userIds'),
    attachments: fields('id name type size missing', { image: fields('width height thumbnailId') }),
    preview: fields('url title description'),
  }),
};

function exceeds(value: unknown, form: Form): boolean {
  if (Array.isArray(value)) return value.some((item) => exceeds(item, form));
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).some(([field, inner]) => {
    const kept = Object.hasOwn(form, field) ? form[field] : form['*'];
    return inner !== undefined && kept !== true && (!kept || exceeds(inner, kept));
  });
}

/** Whether the first release stores this row with something missing, or skips it as a removal. Newer kinds are not meant. */
export function isLostInFirstForm(row: Row): boolean {
  const form = firstForm[row.kind];
  return form ? exceeds(row, form) : row.kind === 'removal';
}
