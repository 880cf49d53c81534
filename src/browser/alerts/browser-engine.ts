export type BrowserEngine = 'chromium' | 'gecko' | 'webkit';

/** No feature test tells how a browser treats a push. An unknown one is taken for the strictest. */
export function browserEngineOf(userAgent: string): BrowserEngine {
  // On iOS these call themselves CriOS and FxiOS, and are WebKit.
  if (userAgent.includes('Chrome/')) return 'chromium';
  return userAgent.includes('Firefox/') ? 'gecko' : 'webkit';
}
