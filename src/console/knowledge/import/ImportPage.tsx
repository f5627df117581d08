import './import.css';
import { FileUp } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useSearchParams } from 'wouter';
import { LIMITS, megabytes } from '../../../knowledge/import/limits.ts';
import { t } from '../../texts/index.ts';
import { Button, Card, classes, Field, Input, Page, PageHeader } from '../../ui/index.ts';
import { BackLink } from '../BackLink.tsx';
import { ImportCard } from './ImportCard.tsx';

let lastId = 0;

function FileDrop({ onFiles }: { onFiles(files: File[]): void }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [over, setOver] = useState(false);
  return (
    <section
      aria-label={t('Files')}
      className={classes('import-drop', over && 'import-drop-over')}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        onFiles([...event.dataTransfer.files]);
      }}
    >
      <Button icon={FileUp} onClick={() => input.current?.click()}>
        {t('Choose files')}
      </Button>
      <p className="muted small">
        {t(
          'Or drop them here: a spreadsheet, Word, PDF, text, a zip of pages, or an export from your shop, site or help desk, up to {size} each.',
          { size: megabytes(LIMITS.fileBytes) },
        )}
      </p>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // So that the same file can be chosen again once it is mended.
          target.value = '';
        }}
      />
    </section>
  );
}

export function ImportPage(): ReactNode {
  const [params] = useSearchParams();
  const [url, setUrl] = useState(params.get('url') ?? '');
  const [imports, setImports] = useState<{ id: number; from: File | string }[]>([]);
  const add = (sources: (File | string)[]): void =>
    setImports([...sources.map((from) => ({ id: ++lastId, from })), ...imports]);

  return (
    <Page narrow>
      <BackLink />
      <PageHeader
        title={t('Import')}
        description={t(
          'You see a preview before anything changes. Importing the same source again updates its articles and keeps your edits.',
        )}
      />
      <Card>
        <FileDrop onFiles={add} />
        <form
          className="import-address"
          onSubmit={(event) => {
            event.preventDefault();
            add([url.includes('://') ? url.trim() : `https://${url.trim()}`]);
            setUrl('');
          }}
        >
          <Field label={t('Web page or sitemap')}>
            <Input
              inputMode="url"
              autoCapitalize="none"
              placeholder="https://example.com/sitemap.xml"
              required
              value={url}
              onChange={(event) => setUrl(event.target.value)}
            />
          </Field>
          <Button type="submit">{t('Fetch')}</Button>
        </form>
      </Card>
      {imports.map((each) => (
        <ImportCard
          key={each.id}
          {...each}
          onInstead={(from) => setImports(imports.map((other) => (other === each ? { id: ++lastId, from } : other)))}
          onDismiss={() => setImports(imports.filter((other) => other !== each))}
        />
      ))}
    </Page>
  );
}
