import type { ComponentType } from 'react';
import { t } from '../texts/index.ts';
import { Connections } from './connections/Connections.tsx';
import { General } from './General.tsx';
import { Handoff } from './Handoff.tsx';
import { Hours } from './Hours.tsx';
import { Notices } from './Notices.tsx';
import { Audit } from './privacy/Audit.tsx';
import { Privacy } from './privacy/Privacy.tsx';
import { SavedReplies } from './SavedReplies.tsx';
import { SetUp } from './SetUp.tsx';
import { Tools } from './tools/Tools.tsx';
import type { SectionProps } from './use-settings.ts';
import { Users } from './users/Users.tsx';

interface SettingsSection {
  href: string;
  label: string;
  component: ComponentType<SectionProps>;
}

/** In the order of the tabs. */
export const SECTIONS: SettingsSection[] = [
  { href: '/settings', label: t('General'), component: General },
  { href: '/settings/handoff', label: t('Handoff##a tab'), component: Handoff },
  { href: '/settings/hours', label: t('Opening hours##a tab'), component: Hours },
  { href: '/settings/notices', label: t('Notices'), component: Notices },
  { href: '/settings/replies', label: t('Saved replies##a tab'), component: SavedReplies },
  { href: '/settings/tools', label: t('Tools'), component: Tools },
  { href: '/settings/users', label: t('Users'), component: Users },
  { href: '/settings/privacy', label: t('Privacy'), component: Privacy },
  { href: '/settings/audit', label: t('Audit'), component: Audit },
  { href: '/settings/connections', label: t('Connections'), component: Connections },
  { href: '/settings/set-up', label: t('Set-up'), component: SetUp },
];
