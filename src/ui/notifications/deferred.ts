export { renewPush } from '@/browser/alerts/enable-push';
export { callAttention } from './call-attention';
export { keepNoticesCurrent } from './tab-tray';
