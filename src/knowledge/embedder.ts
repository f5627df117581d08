/** Turns texts into vectors that lie close together when the texts mean the same. */
export interface Embedder {
  /** Vectors are cached under this name. Those of different models cannot be compared. */
  model: string;
  /** One vector for each text, in order. It must reject as soon as the signal aborts. */
  embed(texts: string[], signal: AbortSignal): Promise<Float32Array[]>;
}
