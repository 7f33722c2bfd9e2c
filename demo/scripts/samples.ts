export async function fetchSample(language: string): Promise<string> {
  try {
    const response = await fetch(`samples/${encodeURIComponent(language)}.txt`);
    if (!response.ok) throw new Error(`The server answered ${response.status}`);
    return (await response.text()).replace(/\n$/, '');
  } catch (cause) {
    throw new Error(`Could not load the ${language} sample. Is the server running?`, { cause });
  }
}
