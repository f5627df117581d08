import type { ReactNode } from 'react';

export default function Setup(): ReactNode {
  return <h1>Setup</h1>;
}
