import type { ReactNode } from 'react';

export default function SettingsScreen(): ReactNode {
  return <h1>Settings</h1>;
}
