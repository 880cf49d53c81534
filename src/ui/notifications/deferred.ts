export { enablePush } from '@/browser/enable-push';
export { callAttention } from './call-attention';
