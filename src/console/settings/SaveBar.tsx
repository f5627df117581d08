import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Settings } from '../../settings/schema.ts';
import type { Draft } from '../editing/use-draft.ts';
import { t } from '../texts/index.ts';
import { Button, Notice } from '../ui/index.ts';
import { settingName } from './setting-names.ts';

interface Props {
  draft: Draft<Settings>;
  busy: boolean;
  error: Error | null;
  onSave(): void;
}

/** It names all that it will save, since some of that may be in another section. */
export function SaveBar({ draft, busy, error, onSave }: Props): ReactNode {
  if (draft.fields.length === 0) return null;
  return (
    <section className="settings-unsaved" aria-label={t('Unsaved changes')}>
      {error && <Notice tone="danger">{error.message}</Notice>}
      <div className="row">
        {draft.fields.map((field) => (
          <Button key={field} size="small" onClick={() => draft.discard([field])}>
            <span className="visually-hidden">{t('Undo the change to {name}', { name: settingName(field) })}</span>
            <span className="truncate" aria-hidden>
              {settingName(field)}
            </span>
            <X />
          </Button>
        ))}
      </div>
      <div className="row">
        <strong>{t('Unsaved changes')}</strong>
        <Button onClick={() => draft.discard()}>{t('Discard')}</Button>
        <Button variant="primary" busy={busy} onClick={onSave}>
          {t('Save')}
        </Button>
      </div>
    </section>
  );
}
