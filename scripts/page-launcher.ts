export async function writePageLauncher(): Promise<void> {}
