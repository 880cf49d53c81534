import * as z from 'zod/mini';
import { actionSchema, type Action } from '@/domain/actions/action';
import { requireVisibleText } from '@/domain/actions/visible-text';
import type { SentOperation } from '@/domain/protocol/operations';
import { unpackOperations } from '@/domain/protocol/packed-batch';
import { CodedError, misuse } from '@/domain/validation/errors';
import { idSchema, nameSchema, parseInput } from '@/domain/validation/fields';
import { limits } from '@/domain/validation/limits';
import type { Session } from '../accounts/sessions';
import type { Commit } from '../sync/commits/commit';
import type { OperationContext } from '../sync/commits/handler';
import type { Viewer } from '../sync/feed/viewer';

const MAX_VALUES_OF_AN_ACTION = 2_500;
const TOO_MANY = `A batch can hold at most ${limits.batchOperations} operations.`;

// A schema finds every fault of a list before it reports the first, so lists are bounded before one reads them.

const operationSchema = z.object({
  id: idSchema,
  writtenAt: z.number(),
  dependsOn: z._default(
    z.custom<string[]>((ids) => Array.isArray(ids) && ids.every((id) => typeof id === 'string')),
    [],
  ),
  action: z.unknown(),
  patient: z._default(z.boolean(), false),
});

const batchSchema = z.object({
  operations: z.array(operationSchema),
  sentAt: z.number(),
  deviceName: z.catch(z.nullable(nameSchema), null),
});

const listSchema = z.custom<unknown[]>(Array.isArray);
const listsSchema = z.looseObject({ operations: listSchema, packedOperations: z.nullish(listSchema) });

// Compiling needs `eval`, which the app's pages forbid, so the domain cannot do it for both sides.
const compiled = { batch: z.compile(batchSchema), action: z.compile(actionSchema) };

export interface Operation {
  id: string;
  viewer: Viewer;
  sessionId: string;
  deviceName: string | null;
  /** A malformed action is refused by itself, and not with its batch. */
  action: Action | CodedError;
  dependsOn: string[];
  /** If what it aims at is missing, it is skipped and not refused. `patient` on the wire. */
  waitsForTarget: boolean;
  /** Only this is taken from the device, so a wrong clock there cancels out. */
  age: number;
  isCarried?: boolean;
}

export interface Batch {
  operations: Operation[];
  /** Apps pack their operations, and scripts have no need to. */
  isFromApp: boolean;
}

export function operationContext(commit: Commit, operation: Operation): OperationContext {
  const { id, viewer, sessionId, deviceName, age, isCarried } = operation;
  return {
    commit,
    operationId: id,
    viewer,
    sessionId,
    deviceName,
    isCarried,
    writtenAt: Math.max(0, commit.now - age),
  };
}

function hasTooManyValues(action: unknown): boolean {
  const values = [action];
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    for (const inner of Object.values(value)) if (values.push(inner) > MAX_VALUES_OF_AN_ACTION) return true;
  }
  return false;
}

function readAction(input: unknown): Action | CodedError {
  if (hasTooManyValues(input)) return new CodedError('BAD_USER_INPUT', 'refusal.changeTooLarge');
  try {
    return requireVisibleText(parseInput(compiled.action, input));
  } catch (error) {
    if (error instanceof CodedError) return error;
    throw error;
  }
}

/** As JSON. The defaults that GraphQL has filled in were not sent, so they do not count. */
function bytesOf(operations: unknown[], packed: unknown[]): number {
  const asSent = (operations as Partial<SentOperation>[]).map(({ id, writtenAt, action, dependsOn, patient }) => ({
    id,
    writtenAt,
    action,
    dependsOn: dependsOn?.length ? dependsOn : undefined,
    patient: patient || undefined,
  }));
  try {
    return Buffer.byteLength(JSON.stringify([...asSent, ...packed]));
  } catch {
    // It is nested too deeply for the stack.
    return Infinity;
  }
}

/** Takes at most a batch's worth of unpacked operations, with `sentAt` and `deviceName`. */
export async function readOperations(viewer: Session, input: unknown, pace: () => Promise<void>): Promise<Operation[]> {
  const { sentAt, deviceName, ...batch } = parseInput(compiled.batch, input);
  const operations: Operation[] = [];
  for (const { id, action: sent, dependsOn, patient, writtenAt } of batch.operations) {
    const action = readAction(sent);
    const age = Math.max(0, Math.round(sentAt - writtenAt));
    operations.push({ id, viewer, sessionId: viewer.id, deviceName, action, dependsOn, waitsForTarget: patient, age });
    // Putting a fault into words takes hundreds of times as long as reading a sound action.
    if (action instanceof CodedError) await pace();
  }
  return operations;
}

export async function readBatch(viewer: Session, input: unknown, pace: () => Promise<void>): Promise<Batch> {
  const lists = parseInput(listsSchema, input);
  const packed = lists.packedOperations ?? [];
  if (lists.operations.length + packed.length > limits.batchOperations)
    throw new CodedError('BAD_USER_INPUT', misuse(TOO_MANY), 'operations');
  if (bytesOf(lists.operations, packed) > limits.batchBytes)
    throw new CodedError(
      'BAD_USER_INPUT',
      misuse(`A batch can be at most ${limits.batchBytes / 1_000} kB.`),
      'operations',
    );

  const all = lists.operations.concat(unpackOperations(packed));
  const operations = await readOperations(viewer, { ...lists, operations: all }, pace);
  return { operations, isFromApp: packed.length > 0 };
}
