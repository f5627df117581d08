import type { ReactNode } from 'react';
import { Count } from '../ui/index.ts';
import { useAwaiting } from './queries.ts';

export function InboxBadge(): ReactNode {
  return <Count value={useAwaiting()} label="need you" />;
}
