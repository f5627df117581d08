import { useMutation } from '@tanstack/react-query';
import { Paperclip, X } from 'lucide-react';
import { type ReactNode, useId, useRef } from 'react';
import { ARTICLE_LIMITS, isUploadId, type Text } from '../../knowledge/article.ts';
import { api } from '../api/client.ts';
import { useSettings } from '../settings/use-settings.ts';
import { t } from '../texts/index.ts';
import { Button, Field, Input, Switch, Textarea } from '../ui/index.ts';

interface Props {
  text: Required<Text>;
  onChange(change: Partial<Text>): void;
}

function FileField({ text: { file }, onChange }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const upload = useMutation({
    mutationFn: (chosen: File) => api('POST /files', { body: chosen, query: { name: chosen.name } }),
    onSuccess: ({ id }) => onChange({ file: id }),
  });
  const isUpload = file !== null && isUploadId(file);
  return (
    <>
      <Field
        label={t('File')}
        error={upload.error?.message}
        hint={t(
          'Optional. A picture or document of up to {megabytes} MB that goes with the answer. Upload it, or paste its web address.',
          {
            megabytes: ARTICLE_LIMITS.fileMegabytes,
          },
        )}
      >
        <Input
          inputMode="url"
          autoCapitalize="none"
          readOnly={isUpload}
          value={isUpload ? (upload.data?.name ?? t('An uploaded file')) : (file ?? '')}
          onChange={(event) => onChange({ file: event.target.value })}
        />
      </Field>
      <div className="row">
        <Button icon={Paperclip} size="small" busy={upload.isPending} onClick={() => picker.current?.click()}>
          {t('Upload a file')}
        </Button>
        {file && (
          <Button icon={X} size="small" onClick={() => onChange({ file: null })}>
            {t('Remove the file')}
          </Button>
        )}
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) upload.mutate(target.files[0]);
            target.value = '';
          }}
        />
      </div>
    </>
  );
}

/** What an article does besides answering. */
export function ArticleExtras({ text, onChange }: Props): ReactNode {
  const list = useId();
  const topics = useSettings().data?.topics ?? [];
  return (
    <>
      <Field
        label={t('Questions to ask')}
        hint={t(
          'Optional, one to a line, up to {count}. The bot asks each after the answer, then hands over with the replies.',
          {
            count: ARTICLE_LIMITS.asked,
          },
        )}
      >
        <Textarea value={text.ask.join('\n')} onChange={(event) => onChange({ ask: event.target.value.split('\n') })} />
      </Field>
      <Field
        label={t('Topic')}
        hint={t('Optional. With a topic, this article always hands over, first to the staff who look after it.')}
      >
        <Input
          list={list}
          maxLength={ARTICLE_LIMITS.topicLength}
          value={text.handTo ?? ''}
          onChange={(event) => onChange({ handTo: event.target.value })}
        />
      </Field>
      <datalist id={list}>
        {topics.map((topic) => (
          <option key={topic} value={topic} />
        ))}
      </datalist>
      <FileField text={text} onChange={onChange} />
      <Switch
        label={t('Pinned')}
        hint={t('The bot offers it when a customer says hello.')}
        checked={text.pinned}
        onChange={(pinned) => onChange({ pinned })}
      />
    </>
  );
}
