import { Fragment, type ReactNode } from 'react';

/** Labels with their values. One with no value is left out. */
export function Facts({ facts, className }: { facts: Record<string, ReactNode>; className: string }): ReactNode {
  return (
    <dl className={className}>
      {Object.entries(facts)
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}
