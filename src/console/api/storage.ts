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

export function storedKeys(userId: string): string[] {
  const own = `${PREFIX}${userId}:`;
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(own) ? [key.slice(own.length)] : []));
  } catch {
    return [];
  }
}

export function clearStored(userId: string): void {
  for (const key of storedKeys(userId)) store(userId, key, undefined);
}
