import { expect, test } from 'vitest';
import { readProviderSettings } from './provider-config';

const good = { OIDC_ISSUER: 'https://id.example.org/realm', OIDC_CLIENT_ID: 'waypost' };

test('the provider’s variables are read, and each mistake names its variable', () => {
  expect(readProviderSettings({ OIDC_ISSUER: '', OIDC_NAME: ' ' })).toBeUndefined();
  expect(readProviderSettings({ ...good, OIDC_DOMAINS: 'Example.org, bücher.example' })).toMatchObject({
    name: 'id.example.org',
    domains: ['example.org', 'xn--bcher-kva.example'],
  });
  for (const [name, value] of [
    ['OIDC_ISSUER', ''],
    ['OIDC_ISSUER', 'id.example.org'],
    ['OIDC_ISSUER', 'http://id.example.org'],
    ['OIDC_ISSUER', 'https://id.example.org/?a'],
    ['OIDC_ISSUER', 'https://id.example.org/.well-known/openid-configuration'],
    ['OIDC_CLIENT_ID', ''],
    ['OIDC_DOMAINS', '*.example.org'],
    ['OIDC_DOMAINS', '@example.org'],
    ['OIDC_WORKSPACE', 'without domains'],
  ])
    expect(() => readProviderSettings({ ...good, [name]: value }), value).toThrow(name);
});
