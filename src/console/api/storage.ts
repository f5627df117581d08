// What the console keeps in the browser. Storage may be full or forbidden, and then nothing outlives the page.
const PREFIX = 'deskhand:';

export function readStored<Value>(userId: string, key: string): Value | undefined {
  try {
    return JSON.parse(localStorage.getItem(`${PREFIX}${userId}:${key}`) ?? '');
  } catch {
    return undefined;
  }
}

/** `undefined` removes the entry. */
export function store(userId: string, key: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(`${PREFIX}${userId}:${key}`);
    else localStorage.setItem(`${PREFIX}${userId}:${key}`, JSON.stringify(value));
  } catch {}
}

export function clearStored(userId: string): void {
  try {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith(`${PREFIX}${userId}:`)) localStorage.removeItem(key);
    }
  } catch {}
}
