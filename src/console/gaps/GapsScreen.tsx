import type { ReactNode } from 'react';

export default function GapsScreen(): ReactNode {
  return null;
}
