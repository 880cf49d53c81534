import { isFields, type Fields } from '../slack-format/json';
import { Refusal } from './refusal';

const FIELD = 'payload=';

/** Windows PowerShell sends Windows-1252 unless told otherwise. */
function decode(body: Buffer): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(body);
  } catch {
    return new TextDecoder('windows-1252').decode(body);
  }
}

/** A shell script pastes a command's output between the quotes, line breaks and all. */
function withBreaksEscaped(json: string): string {
  let isInString = false;
  return json.replace(/\\.|["\n\r\t]/g, (sign) => {
    if (sign === '"') isInString = !isInString;
    return isInString && /^\s/.test(sign) ? JSON.stringify(sign).slice(1, -1) : sign;
  });
}

function parse(json: unknown): Fields | undefined {
  if (typeof json !== 'string') return undefined;
  try {
    const value: unknown = JSON.parse(withBreaksEscaped(json));
    return isFields(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

async function multipartField(body: Buffer, type: string): Promise<unknown> {
  if (!type.startsWith('multipart/form-data')) return undefined;
  const form = new Response(new Uint8Array(body), { headers: { 'content-type': type } }).formData();
  return form.then((fields) => fields.get('payload')).catch(() => undefined);
}

/** JSON under any type, as the body or as the form field `payload`, which `curl -d` leaves unencoded. */
export async function readPayload(body: Buffer, type: string): Promise<Fields> {
  const text = decode(body);
  const payload =
    parse(text) ??
    parse(text.startsWith(FIELD) && text.slice(FIELD.length)) ??
    parse(new URLSearchParams(text).get('payload')) ??
    parse(await multipartField(body, type));
  if (!payload) throw new Refusal('invalid_payload');
  return payload;
}
