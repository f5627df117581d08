import type { ComponentType } from 'react';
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
  { href: '/settings', label: 'General', component: General },
  { href: '/settings/handoff', label: 'Handoff', component: Handoff },
  { href: '/settings/hours', label: 'Opening hours', component: Hours },
  { href: '/settings/notices', label: 'Notices', component: Notices },
  { href: '/settings/replies', label: 'Saved replies', component: SavedReplies },
  { href: '/settings/tools', label: 'Tools', component: Tools },
  { href: '/settings/users', label: 'Users', component: Users },
  { href: '/settings/privacy', label: 'Privacy', component: Privacy },
  { href: '/settings/audit', label: 'Audit', component: Audit },
  { href: '/settings/set-up', label: 'Set-up', component: SetUp },
];
