import type { ReactNode } from 'react';

export default function SignIn(): ReactNode {
  return <h1>SignIn</h1>;
}
