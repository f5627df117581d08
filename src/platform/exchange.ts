import { Agent, type Dispatcher } from 'undici';

export interface HttpRequest extends Pick<Dispatcher.DispatchOptions, 'method' | 'headers'> {
  body?: string | null;
  signal?: AbortSignal | null;
}

export interface HttpResponse {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  text: string;
}

const agent = new Agent();

/**
 * One request to a trusted service, with its whole response as text. Every turn makes some, and they need no stream.
 * An abort also reaches a response that has stalled halfway.
 */
export function exchange(url: string, { signal, ...request }: HttpRequest): Promise<HttpResponse> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const { origin, pathname, search } = new URL(url);
    const chunks: Buffer[] = [];
    let head: Omit<HttpResponse, 'text'>;
    let running: Dispatcher.DispatchController | undefined;

    function abort(): void {
      reject(signal?.reason);
      running?.abort(signal?.reason);
    }
    signal?.addEventListener('abort', abort);

    agent.dispatch(
      { ...request, origin, path: pathname + search },
      {
        onRequestStart(controller): void {
          running = controller;
          // It was given up while it waited for a connection, and must not leave after all.
          if (signal?.aborted) abort();
        },
        onResponseStart(_controller, status, headers): void {
          head = { status, headers };
        },
        onResponseData: (_controller, chunk) => void chunks.push(chunk),
        onResponseEnd(): void {
          signal?.removeEventListener('abort', abort);
          resolve({ ...head, text: Buffer.concat(chunks).toString() });
        },
        onResponseError(_controller, error): void {
          signal?.removeEventListener('abort', abort);
          reject(error);
        },
      },
    );
  });
}
