/** Builds a value on first use, so that a command which reads no messages does not pay for the word tables. */
export function lazy<Value>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= build();
    return value;
  };
}
