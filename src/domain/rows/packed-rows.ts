import { hasDefaults } from '../primitives/deep-equal';
import { coreMessageKeys, plainMessage } from './plain-message';
import type { MessageRow, Row } from './row';

// Devices store this form and older ones ask for it, so it can only be added to.

/** A message of text alone, as most rows are. A null channel or author is that of the one before. */
type PackedMessage = [
  id: string,
  seq: number,
  position: number,
  channelId: string | null,
  authorId: string | null,
  text: string,
  writtenAt: number,
  arrivedAt: number,
  operationId: string | null,
];

export type PackedRow = PackedMessage | Row;

const packedKeys = new Set(coreMessageKeys);

/** Whether packing would lose nothing, not even a field that only a newer release knows. */
function isPlain(row: Row): row is MessageRow {
  return row.kind === 'message' && hasDefaults(row, plainMessage, packedKeys);
}

/** Packed rows take half the bytes, and a fraction of the time to send, check and store. */
export function packRows(rows: Row[]): PackedRow[] {
  let previous: MessageRow | undefined;
  return rows.map((row) => {
    if (!isPlain(row)) return row;
    const channelId = row.channelId === previous?.channelId ? null : row.channelId;
    const authorId = row.authorId === previous?.authorId ? null : row.authorId;
    previous = row;
    const { id, seq, position, text, writtenAt, arrivedAt, operationId = null } = row;
    return [id, seq, position, channelId, authorId, text, writtenAt, arrivedAt, operationId];
  });
}

export function unpackRows(rows: PackedRow[]): Row[] {
  let channelId = '';
  let authorId = '';
  return rows.map((row) => {
    if (!Array.isArray(row)) return row;
    return {
      kind: 'message',
      id: row[0],
      seq: row[1],
      position: row[2],
      channelId: (channelId = row[3] ?? channelId),
      authorId: (authorId = row[4] ?? authorId),
      text: row[5],
      writtenAt: row[6],
      arrivedAt: row[7],
      operationId: row[8] ?? undefined,
      ...plainMessage,
    };
  });
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isTextOrNull = (value: unknown): boolean => value === null || isText(value);
const { isFinite: isNumber } = Number;
const checks = [isText, isNumber, isNumber, isTextOrNull, isTextOrNull, isText, isNumber, isNumber, isTextOrNull];

/** Checked by hand, since a schema for each row would take longer than storing them. */
export function isPackedMessage(row: unknown): row is PackedMessage {
  return Array.isArray(row) && checks.every((check, index) => check(row[index]));
}
