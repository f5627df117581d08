import './settings.css';
import type { ReactNode } from 'react';
import { Redirect, useLocation } from 'wouter';
import type { Settings } from '../../settings/schema.ts';
import { DraftNotice } from '../editing/DraftNotice.tsx';
import { useDraft } from '../editing/use-draft.ts';
import { t } from '../texts/index.ts';
import { LinkTabs, Loaded, Page, PageHeader } from '../ui/index.ts';
import { SaveBar } from './SaveBar.tsx';
import { SECTIONS } from './sections.ts';
import { type SectionProps, useSaveSettings, useSettings } from './use-settings.ts';

/** One set of unsaved changes spans the sections, so that moving between them loses nothing. */
function Editor({ saved, children }: { saved: Settings; children(props: SectionProps): ReactNode }): ReactNode {
  const draft = useDraft('settings', saved);
  const save = useSaveSettings(draft.markSaved, draft.base);

  function edit(change: Partial<Settings>): void {
    draft.edit(change);
    if (save.isError) save.reset();
  }

  return (
    <>
      <DraftNotice draft={draft} />
      {children({ settings: draft.value, edit })}
      <SaveBar draft={draft} busy={save.isPending} error={save.error} onSave={() => save.mutate(draft.changes)} />
    </>
  );
}

export default function SettingsScreen(): ReactNode {
  const [location] = useLocation();
  const query = useSettings();
  const section = SECTIONS.find(({ href }) => href === location);

  if (!section) return <Redirect to="/settings" replace />;
  return (
    <Page narrow>
      <PageHeader title={t('Settings')} description={t('Changes take effect as soon as you save.')} />
      <div className="settings-tabs">
        <LinkTabs label={t('Settings')} tabs={SECTIONS} />
      </div>
      <Loaded query={query}>
        {(saved) => <Editor saved={saved}>{(props) => <section.component {...props} />}</Editor>}
      </Loaded>
    </Page>
  );
}
