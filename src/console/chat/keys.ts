type Key = Pick<KeyboardEvent, 'key' | 'keyCode' | 'isComposing' | 'shiftKey' | 'altKey'>;

/** Safari ends a composition before its last keydown, which it then marks only with key code 229. */
export const isComposing = (event: Key): boolean => event.isComposing || event.keyCode === 229;

/** Enter sends, unless it makes a new line or picks a candidate of an input method. */
export const isSendKey = (event: Key): boolean =>
  event.key === 'Enter' && !event.shiftKey && !event.altKey && !isComposing(event);

/** Names one attempt to send. `crypto.randomUUID` is missing on a desk that is served over plain http. */
export const newRequestKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');
