import { expect, test } from 'vitest';
import { pathAfterReconnect, reconnectPath, RECONNECT_PATH } from './app-paths';

const after = (from: string) => pathAfterReconnect(reconnectPath(from).slice(RECONNECT_PATH.length));

test.each(['/chat/1?message=2', '/join/token', '/settings/diagnostics'])(
  'reconnecting from %s leads back there',
  (from) => expect(after(from)).toBe(from),
);

test.each([
  '',
  '//',
  '//other.example',
  'https://other.example/chat',
  '/\\other.example',
  '/graphql',
  '/chat/\r\nx: y',
  '/chat/ü',
])('reconnecting never leads to %j', (from) => expect(after(from)).toBe('/chat'));
