import { lazy, type ReactNode, Suspense } from 'react';
import { useRoute } from 'wouter';
import { SignedInContext, useSessionQuery } from '../api/session.ts';
import SignIn from '../sign-in/SignIn.tsx';
import { Loaded } from '../ui/index.ts';
import { Shell } from './Shell.tsx';

const Setup = lazy(() => import('../sign-in/Setup.tsx'));

export function App(): ReactNode {
  const query = useSessionQuery();
  const [isSetup] = useRoute('/setup');
  const session = query.data;

  if (session?.user) {
    return (
      <SignedInContext key={session.user.id} value={{ ...session, user: session.user }}>
        <Shell />
      </SignedInContext>
    );
  }
  return <Loaded query={query}>{() => <Suspense>{isSetup ? <Setup /> : <SignIn />}</Suspense>}</Loaded>;
}
