import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';

export function BackLink(): ReactNode {
  return (
    <Link href="/knowledge" className="knowledge-back">
      <ArrowLeft /> All articles
    </Link>
  );
}
