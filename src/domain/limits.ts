/** What both sides keep to. */
export const limits = {
  messageCharacters: 20_000,
  filesPerMessage: 20,
  conversationPeople: 9,
  topicCharacters: 250,
  pictureCharacters: 40_000,
  nameCharacters: 80,
  passwordMinCharacters: 8,
  passwordMaxCharacters: 1_000,
  emojiPerMessage: 50,
  batchOperations: 1_000,
  // Under nginx's default body limit of 1 MB.
  batchBytes: 900_000,
  operationsPerMinute: 12_000,
  messagesPerQuery: 1_000,
  feedPageRows: 2_000,
  channelsPerSnapshot: 20,
  unreadPositions: 1_000,
  settingsPerPerson: 500,
  settingValueCharacters: 2_000,
  versionVectorDevices: 16,
} as const;
