export { renewPush } from '@/browser/enable-push';
export { callAttention } from './call-attention';
export { keepNoticesCurrent } from './tab-tray';
