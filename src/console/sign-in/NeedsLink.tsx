import type { ReactNode } from 'react';
import { Entrance } from './Entrance.tsx';

export function NeedsLink(): ReactNode {
  return (
    <Entrance title="Welcome to Deskhand" description="This desk has no admin yet.">
      <p>
        Open the <strong>one-time link</strong> that Deskhand printed in its terminal or log when it started. It lets
        you create the first admin.
      </p>
      <p className="muted">
        For a new link, run <code>npx deskhand user link</code> where the desk is installed.
      </p>
    </Entrance>
  );
}
