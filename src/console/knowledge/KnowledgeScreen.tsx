import type { ReactNode } from 'react';

export default function KnowledgeScreen(): ReactNode {
  return <h1>Knowledge</h1>;
}
