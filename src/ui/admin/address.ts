/** Whether the app is open at an address that leads nowhere from any other device. */
export function isLocalAddress(): boolean {
  return /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/.test(location.hostname);
}
