import { inEnglish } from '../language/wording';

/** In the shape that @tus/server turns into an answer. */
export class UploadError extends Error {
  readonly body: string;

  constructor(
    readonly status_code: number,
    message: string,
  ) {
    super(message);
    this.body = `${message}\n`;
  }
}

export const uploadErrors = {
  invalid: (message: string): UploadError => new UploadError(400, message),
  attached: (): UploadError => new UploadError(403, 'This file is in use. Delete its message instead.'),
  joined: (): UploadError => new UploadError(403, 'A finished upload cannot be changed.'),
  unknown: (): UploadError => new UploadError(404, 'There is no such upload.'),
  method: (): UploadError => new UploadError(405, 'X-HTTP-Method-Override does not name a method of tus.'),
  taken: (): UploadError => new UploadError(409, 'An upload with this id exists.'),
  version: (): UploadError => new UploadError(412, 'Tus-Resumable must name a version that Tus-Version lists.'),
  tooLarge: (limit: number): UploadError => new UploadError(413, `A file can be at most ${limit} bytes.`),
  tooMany: (limit: number): UploadError =>
    new UploadError(429, `An account can have at most ${limit} unfinished uploads. Finish or cancel one first.`),
  checksum: (): UploadError => new UploadError(460, 'The bytes do not match their SHA-256.'),
  internal: (): UploadError => new UploadError(500, inEnglish('refusal.internal')),
  noDatabase: (): UploadError => new UploadError(503, inEnglish('refusal.noDatabase')),
  noFileStore: (): UploadError => new UploadError(503, inEnglish('refusal.noFileStore')),
  diskFull: (): UploadError => new UploadError(507, inEnglish('refusal.diskFull')),
};
