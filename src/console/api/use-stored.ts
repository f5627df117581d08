import { useState } from 'react';
import { useSession } from './session.ts';
import { readStored, store } from './storage.ts';

/** State that outlives a reload or a visit to another screen, such as an unsaved form. `key` must not change. */
export function useStored<Value>(key: string): [Value | undefined, (value: Value | undefined) => void] {
  const { user } = useSession();
  const [value, setValue] = useState(() => readStored<Value>(user.id, key));
  return [
    value,
    (next) => {
      setValue(next);
      store(user.id, key, next);
    },
  ];
}
