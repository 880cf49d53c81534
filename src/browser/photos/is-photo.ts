/** Some systems give no type for a format that they cannot open. */
export function isPhoto({ name, type }: { name: string; type: string }): boolean {
  return /^image\/(?!svg)/.test(type) || /\.(jpe?g|hei[cf]|dng)$/i.test(name);
}
