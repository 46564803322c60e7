export async function writeProgramLauncher(): Promise<void> {}
