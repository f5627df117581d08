import './Shell.css';
import { Compass, Lock, WifiOff } from 'lucide-react';
import { type ReactNode, Suspense, useEffect } from 'react';
import { Redirect, useLocation } from 'wouter';
import { forgetQueries } from '../api/query-client.ts';
import { useSession } from '../api/session.ts';
import { useAwaiting } from '../inbox/queries.ts';
import { useAttention } from '../live/use-attention.ts';
import { useLive } from '../live/use-live.ts';
import logo from '../logo.svg';
import { t } from '../texts/index.ts';
import { Badge, Empty, LinkButton, Loading } from '../ui/index.ts';
import { Boundary } from './Boundary.tsx';
import { Faults } from './Faults.tsx';
import { Links } from './Links.tsx';
import { CHECKLIST, HOME, mayOpen, SCREENS, type Screen } from './screens.ts';
import { UserMenu } from './UserMenu.tsx';

function Content({ screen }: { screen: Screen | undefined }): ReactNode {
  const { user } = useSession();
  const home = <LinkButton href={HOME}>{t('Go to the inbox')}</LinkButton>;
  if (!screen) {
    return (
      <Empty icon={Compass} title={t('There is no such page')} actions={home}>
        {t('Check the address, or start again from the inbox.')}
      </Empty>
    );
  }
  if (!mayOpen(user, screen)) {
    return (
      <Empty icon={Lock} title={t('{screen} is for admins', { screen: screen.label })} actions={home}>
        {t('You are signed in as an agent. Ask an admin to make the change, or to give you the admin role.')}
      </Empty>
    );
  }
  return (
    <Boundary key={screen.path}>
      <Suspense fallback={<Loading />}>
        <screen.component />
      </Suspense>
    </Boundary>
  );
}

export function Shell(): ReactNode {
  const { user, demo, businessName, checklistDue } = useSession();
  const [location] = useLocation();
  const connected = useLive(user);
  useAttention(user.id);
  const awaiting = useAwaiting();
  const screen = SCREENS.find(({ path }) => `${location}/`.startsWith(`${path}/`));
  const title = [screen?.label, businessName || 'Deskhand'].filter(Boolean).join(' · ');

  useEffect(() => {
    document.title = awaiting > 0 ? `(${awaiting}) ${title}` : title;
  }, [title, awaiting]);
  useEffect(() => forgetQueries, []);

  if (location === '/' || location === '/setup') return <Redirect to={checklistDue ? CHECKLIST.path : HOME} replace />;
  return (
    <div className="shell">
      <nav className="rail" aria-label={t('Main')}>
        <img className="rail-logo" src={logo} alt="Deskhand" width={32} height={32} />
        <Links
          screens={SCREENS.filter((each) => (each === CHECKLIST ? checklistDue : mayOpen(user, each)))}
          current={screen}
        />
        {demo && <Badge tone="warning">{t('Demo')}</Badge>}
        <UserMenu />
      </nav>
      <main className="shell-main">
        <div role="status">
          {!connected && (
            <p className="shell-offline tone-warning">
              <WifiOff />
              {t('No connection to the desk. Reconnecting…')}
            </p>
          )}
        </div>
        <Faults />
        <Content screen={screen} />
      </main>
    </div>
  );
}
