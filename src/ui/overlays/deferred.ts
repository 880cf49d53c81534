// Everything that the first screen can do without. It is loaded right after, in one piece, so that an open
// tab has all it needs when the link goes or a new release replaces these files.

export { AccountMenu } from '../accounts/account-menu';
export { InviteDialog } from '../accounts/invite-dialog';
export { ChannelFiles } from '../channel-files/channel-files';
export { BrowseChannelsDialog } from '../channels/browse-dialog';
export { ChannelMenu } from '../channels/channel-menu';
export { CreateChannelDialog } from '../channels/create-dialog';
export { MembersDialog } from '../channels/members-dialog';
export { NewMessageDialog } from '../channels/new-message-dialog';
export { ConflictDialog } from '../conflicts/conflict-dialog';
export { loadEmojiNames, searchEmoji } from '../emoji/emoji-list';
export { EmojiPicker } from '../emoji/emoji-picker';
export { CancelDownload } from '../files/cancel-download';
export { NowPlaying } from '../files/now-playing';
export { Player } from '../files/player';
export { saveFile } from '../files/saving';
export { UploadProgress } from '../files/upload-progress';
export { Viewer } from '../files/viewer';
export { InstallSteps } from '../install/install-steps';
export { ShareDialog } from '../install/share-dialog';
export { ShortcutSheet } from '../keyboard/shortcut-sheet';
export { Switcher } from '../keyboard/switcher';
export { DeleteMessageDialog } from '../messages/delete-dialog';
export { MessageMenu } from '../messages/message-menu';
export { callAttention } from '../notifications/call-attention';
export { keepNotificationsCurrent } from '../notifications/tab-tray';
export { OutboxPanel } from '../outbox/outbox-panel';
export { PersonCard } from '../people/person-card';
export { GoToDateDialog } from '../search/go-to-date-dialog';
export { SearchDialog } from '../search/search-dialog';
export { SearchPage } from '../search/search-page';
export { DiagnosticsPane } from '../settings/diagnostics-pane';
export { SettingsPane } from '../settings/settings-pane';
