/** What both sides keep to. */
export const limits = {
  messageCharacters: 20_000,
  contentCharacters: 4_000,
  filesPerMessage: 20,
  conversationPeople: 9,
  topicCharacters: 250,
  pictureCharacters: 40_000,
  nameCharacters: 80,
  passwordMinCharacters: 8,
  passwordMaxCharacters: 1_000,
  emojiPerMessage: 50,
  mentionsPerMessage: 100,
  namesakesPerMention: 10,
  pinsPerChannel: 100,
  trustedPerChannel: 200,
  tasksPerMessage: 200,
  savedPerPerson: 1_000,
  /** Of each kind that an `attention` or `follow` row lists. */
  itemsPerAttentionRow: 50,
  messagesPerFetch: 100,
  profileFieldCharacters: 80,
  batchOperations: 1_000,
  // Under nginx's default body limit of 1 MB.
  batchBytes: 900_000,
  // In base 64 it still fits in a request.
  parcelBytes: 700_000,
  parcelInflatedBytes: 4_000_000,
  parcelOperations: 10_000,
  /** Commits that a device knows only from answers to parcels. */
  answerCommits: 100,
  operationsPerMinute: 12_000,
  searchesPerMinute: 120,
  channelsPerAccount: 1_000,
  messagesPerQuery: 1_000,
  feedPageRows: 2_000,
  channelsPerSnapshot: 20,
  unreadPositions: 1_000,
  settingsPerPerson: 500,
  settingValueCharacters: 2_000,
  versionVectorDevices: 16,
  /** With more people than this, not everyone is told of each one's read marks and presence. */
  crowd: 100,
} as const;
