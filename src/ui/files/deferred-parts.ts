// What the first screen can do without.

export { CancelDownload } from './cancel-download';
export { NowPlaying } from './now-playing';
export { Player } from './player';
export { saveFile } from './saving';
export { UploadProgress } from './upload-progress';
export { Viewer } from './viewer';
