import { useMutation } from '@tanstack/react-query';
import { useCallback, useEffect, useRef, useState } from 'react';
import type { RunLine } from '../../http/api/eval.ts';
import type { Run } from '../../review/eval/case.ts';
import type { Progress } from '../../review/eval/run.ts';
import type { Trial } from '../../review/eval/trial.ts';
import { ApiError, apiStream } from '../api/client.ts';
import { readLines } from '../api/read-lines.ts';
import { t } from '../texts/index.ts';
import { refreshCases } from './queries.ts';

/** A refusal reads as a line too. */
interface Line extends RunLine {
  error?: Pick<ApiError, 'code' | 'message'>;
}

interface Running {
  start(trial?: Trial): void;
  stop(): void;
  isRunning: boolean;
  progress: Progress | undefined;
  /** Undefined until a run has ended, and null if it was stopped. */
  run: Run | null | undefined;
  error: Error | null;
}

const CUT_OFF = t('The desk did not finish the run. Check your connection, then try again.');

async function follow(
  trial: Trial | undefined,
  signal: AbortSignal,
  show: (progress: Progress) => void,
): Promise<Run | null> {
  let last: Line = {};
  try {
    const response = await apiStream('POST /eval/run', { body: { trial }, signal });
    for await (last of readLines<Line>(response)) if (last.progress) show(last.progress);
  } catch {
    if (signal.aborted) return null;
  }
  if (last.result) return last.result;
  throw new ApiError(last.error?.message ?? CUT_OFF, last.error?.code ?? 'offline');
}

/** Runs the test cases for as long as the component is shown. */
export function useRun(): Running {
  const [progress, setProgress] = useState<Progress>();
  const current = useRef<AbortController>(undefined);
  const stop = useCallback(() => current.current?.abort(), []);
  useEffect(() => stop, [stop]);

  const { mutate, isPending, data, error } = useMutation({
    mutationFn(trial: Trial | undefined) {
      current.current = new AbortController();
      setProgress(undefined);
      return follow(trial, current.current.signal, setProgress);
    },
    onSuccess: refreshCases,
    gcTime: 0,
  });
  return { start: mutate, stop, isRunning: isPending, progress, run: data, error };
}
