import { useMutation, useQuery } from '@tanstack/react-query';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { type Text, textOf } from '../../knowledge/article.ts';
import type { StoredArticle } from '../../knowledge/articles.ts';
import type { Json } from '../api/calls.ts';
import { api, hasCode } from '../api/client.ts';
import { useStored } from '../api/use-stored.ts';
import { TrialButton } from '../tests/TrialButton.tsx';
import { rich, t } from '../texts/index.ts';
import {
  Button,
  Card,
  Field,
  FormDialog,
  Input,
  Loaded,
  Notice,
  Page,
  PageHeader,
  Textarea,
  toast,
} from '../ui/index.ts';
import { ArticleExtras } from './ArticleExtras.tsx';
import { BackLink } from './BackLink.tsx';
import { formatDay } from './labels.ts';
import { refreshKnowledge } from './queries.ts';

/** `version` is the one on which the changes were begun. */
type Changes = Partial<Text> & { version?: number };

function DeleteArticle({ article, onDeleted }: { article: Json<StoredArticle>; onDeleted(): void }): ReactNode {
  const [asking, setAsking] = useState(false);
  const remove = useMutation({
    mutationFn: () => api('DELETE /knowledge/articles/:id', { params: { id: article.id } }),
    onSuccess: onDeleted,
  });
  return (
    <>
      <Button icon={Trash2} onClick={() => setAsking(true)}>
        {t('Delete')}
      </Button>
      {asking && (
        <FormDialog
          title={t('Delete this article?')}
          description={t('The bot stops using it at once. This cannot be undone.')}
          submitLabel={t('Delete article')}
          danger
          busy={remove.isPending}
          error={remove.error}
          onSubmit={remove.mutate}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

function ArticleForm({ article, title: suggested = '' }: { article?: Json<StoredArticle>; title?: string }): ReactNode {
  const [, navigate] = useLocation();
  const [draft, setDraft] = useStored<Changes>(`article:${article?.id ?? `new:${suggested}`}`);
  const text = textOf({ title: suggested, body: '', questions: [], ...article, ...draft });
  const { title, body, questions } = text;
  const edit = (change: Partial<Text>): void => setDraft({ version: article?.version, ...draft, ...change });

  function leave(message?: string): void {
    setDraft(undefined);
    navigate('/knowledge');
    if (!message) return;
    toast(message);
    void refreshKnowledge();
  }

  const save = useMutation({
    mutationFn: (version: number | undefined) =>
      article
        ? api('PUT /knowledge/articles/:id', { params: { id: article.id }, body: { ...text, version } })
        : api('POST /knowledge/articles', { body: text }),
    onSuccess: () => leave(t('The article is saved.')),
  });
  const overwrite = (
    <Button size="small" onClick={() => save.mutate(undefined)}>
      {t('Save mine anyway')}
    </Button>
  );

  return (
    <>
      <PageHeader
        title={article ? t('Edit article') : t('New article')}
        description={
          article
            ? t('Last changed {day}', { day: formatDay(article.updatedAt) })
            : t('One question or subject to an article works best.')
        }
        actions={article && <DeleteArticle article={article} onDeleted={() => leave(t('The article is deleted.'))} />}
      />
      {article?.source && (
        <Notice>
          {rich('Imported from {source}. Importing it again keeps your edits.', {
            source: <bdi>{article.url ?? article.source}</bdi>,
          })}
        </Notice>
      )}
      <form
        onSubmit={(event) => {
          event.preventDefault();
          save.mutate(draft?.version ?? article?.version);
        }}
      >
        <Card>
          <Field label={t('Title')} hint={t('Usually the question, as a customer would ask it.')}>
            <Input
              required
              autoFocus={!article}
              value={title}
              onChange={(event) => edit({ title: event.target.value })}
            />
          </Field>
          <Field label={t('Answer')} hint={t('Marks such as **bold** are turned into WhatsApp’s formatting.')}>
            <Textarea rows={12} value={body} onChange={(event) => edit({ body: event.target.value })} />
          </Field>
          <Field
            label={t('Other ways to ask')}
            hint={t('Optional, one to a line. They help the bot find this article.')}
          >
            <Textarea
              rows={4}
              value={questions.join('\n')}
              onChange={(event) => edit({ questions: event.target.value.split('\n') })}
            />
          </Field>
          <ArticleExtras text={text} onChange={edit} />
          {save.error && (
            <Notice tone="danger" action={hasCode(save.error, 'conflict') && overwrite}>
              {save.error.message}
            </Notice>
          )}
          <div className="row">
            <Button type="submit" variant="primary" busy={save.isPending}>
              {t('Save article')}
            </Button>
            <TrialButton disabled={!title.trim()} trial={{ article: { id: article?.id, ...text } }} />
            <Button onClick={() => leave()}>{draft ? t('Discard changes') : t('Cancel')}</Button>
          </div>
        </Card>
      </form>
    </>
  );
}

function SavedArticle({ id }: { id: string }): ReactNode {
  const query = useQuery({
    queryKey: ['article', id],
    queryFn: () => api('GET /knowledge/articles/:id', { params: { id } }),
    gcTime: 0,
  });
  return <Loaded query={query}>{(article) => <ArticleForm key={id} article={article} />}</Loaded>;
}

/** Edits the article of `?id=`, or else starts a new one, with `?title=` filled in. */
export function ArticleEditor(): ReactNode {
  const [params] = useSearchParams();
  const id = params.get('id');
  return (
    <Page narrow>
      <BackLink />
      {id ? <SavedArticle id={id} /> : <ArticleForm title={params.get('title') ?? ''} />}
    </Page>
  );
}
