export { callAttention } from './call-attention';
export { keepNotificationsCurrent } from './tab-tray';
