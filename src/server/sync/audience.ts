/** Every change names who may read it, and a reader gets nothing else. */
export const audience = {
  workspace: 'workspace',
  user: (userId: string): string => `user:${userId}`,
  channel: (channelId: string): string => `channel:${channelId}`,
};

export function audiencesOf(userId: string, channelIds: string[]): string[] {
  return [audience.workspace, audience.user(userId), ...channelIds.map(audience.channel)];
}
