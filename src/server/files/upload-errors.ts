import { MASKED_MESSAGE } from '../http/errors';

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
  taken: (): UploadError => new UploadError(409, 'An upload with this id exists.'),
  tooLarge: (limit: number): UploadError => new UploadError(413, `A file can be at most ${limit} bytes.`),
  checksum: (): UploadError => new UploadError(460, 'The bytes do not match their SHA-256.'),
  internal: (): UploadError => new UploadError(500, MASKED_MESSAGE),
  diskFull: (): UploadError => new UploadError(507, 'The server’s disk is full.'),
};
