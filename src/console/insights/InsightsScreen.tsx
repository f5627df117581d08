import type { ReactNode } from 'react';

export default function InsightsScreen(): ReactNode {
  return null;
}
