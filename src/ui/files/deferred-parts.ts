// What the first screen can do without.

export { UploadProgress } from './upload-progress';
export { Viewer } from './viewer';
