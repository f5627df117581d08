import './tests.css';
import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Result } from '../../review/eval/case.ts';
import { summarise } from '../../review/eval/report.ts';
import type { Progress } from '../../review/eval/run.ts';
import { Badge, Notice } from '../ui/index.ts';

const CHANGES = {
  newly_failing: { tone: 'danger', children: 'Newly failing' },
  newly_passing: { tone: 'accent', children: 'Newly passing' },
  different_reply: { tone: 'info', children: 'Different reply' },
} as const;

/** Sorts failures first, then whatever changed. */
export const urgencyOf = (result: Result | null): number =>
  result ? 4 * Number(!result.passed) + Number(result.change !== null) : 2;

export function Verdict({ result }: { result: Result | null }): ReactNode {
  if (!result) return <Badge>Not run yet</Badge>;
  return (
    <>
      <Badge tone={result.passed ? 'accent' : 'danger'} icon={result.passed ? Check : X}>
        {result.passed ? 'Passed' : 'Failed'}
      </Badge>
      {result.change && <Badge {...CHANGES[result.change]} />}
    </>
  );
}

/** One labelled part of a case, inside a `dl` of class `test-lines`. */
export function Lines({ label, texts, tone }: { label: string; texts: string[]; tone?: 'danger' }): ReactNode {
  if (texts.length === 0) return null;
  return (
    <div className={tone && 'test-failure'}>
      <dt>{label}</dt>
      <dd>
        {texts.map((text, index) => (
          <p key={index} dir="auto">
            {text}
          </p>
        ))}
      </dd>
    </div>
  );
}

export function Outcome({ result: { replies, previousReplies, failures } }: { result: Result }): ReactNode {
  return (
    <>
      <Lines label="Bot" texts={replies.length > 0 ? replies : ['(no reply)']} />
      <Lines label="Before" texts={previousReplies ?? []} />
      <Lines label="Why" texts={failures} tone="danger" />
    </>
  );
}

export function Summary({ results, children }: { results: Result[]; children?: ReactNode }): ReactNode {
  return (
    <Notice tone={results.every(({ passed }) => passed) ? 'accent' : 'warning'}>
      <strong>{summarise(results)}</strong> {children}
    </Notice>
  );
}

export function RunProgress({ progress }: { progress: Progress | undefined }): ReactNode {
  return (
    <div className="test-progress">
      <progress aria-label="Progress" max={progress?.total} value={progress?.done} />
      <span className="muted">{progress ? `${progress.done} of ${progress.total} done` : 'Starting…'}</span>
    </div>
  );
}
