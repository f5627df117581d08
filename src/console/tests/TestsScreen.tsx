import type { ReactNode } from 'react';

export default function TestsScreen(): ReactNode {
  return null;
}
