import { Upload } from 'tus-js-client';

export function upload(file) {
  return new Promise((resolve, reject) => {
    new Upload(file, {
      endpoint: '/uploads',
      chunkSize: 1024 ** 2,
      onSuccess: () => resolve(),
      onError: reject,
    }).start();
  });
}
