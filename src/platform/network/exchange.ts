import { Agent, type Dispatcher } from 'undici';

export interface HttpRequest extends Pick<Dispatcher.DispatchOptions, 'method' | 'headers'> {
  body?: string | null;
  signal?: AbortSignal | null;
  /** For the whole exchange. It costs much less than a signal that times out. */
  timeoutMs?: number;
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
export function exchange(
  url: string,
  { method, headers, body, signal, timeoutMs }: HttpRequest,
): Promise<HttpResponse> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const { origin, pathname, search } = new URL(url);
    const chunks: Buffer[] = [];
    const response: HttpResponse = { status: 0, headers: {}, text: '' };
    let running: Dispatcher.DispatchController | undefined;
    let givenUp: Error | undefined;

    function giveUp(reason: Error): void {
      givenUp = reason;
      reject(reason);
      running?.abort(reason);
    }
    const abort = (): void => giveUp(signal?.reason);
    const timeOut = (): void => giveUp(new DOMException(`no answer within ${timeoutMs} ms`, 'TimeoutError'));
    const timer = timeoutMs && setTimeout(timeOut, timeoutMs).unref();
    signal?.addEventListener('abort', abort);
    function stopWatching(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }

    agent.dispatch(
      { origin, path: pathname + search, method, headers, body },
      {
        onRequestStart(controller): void {
          running = controller;
          // It was given up while it waited for a connection, and must not leave after all.
          if (givenUp) controller.abort(givenUp);
        },
        onResponseStart(_controller, status, headers): void {
          response.status = status;
          response.headers = headers;
        },
        onResponseData: (_controller, chunk) => void chunks.push(chunk),
        onResponseEnd(): void {
          stopWatching();
          response.text = Buffer.concat(chunks).toString();
          resolve(response);
        },
        onResponseError(_controller, error): void {
          stopWatching();
          reject(error);
        },
      },
    );
  });
}
