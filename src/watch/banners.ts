export function watchNotice(head: string, label: string | undefined): string | undefined {
  return undefined;
}
