import { useMutation, useQuery } from '@tanstack/react-query';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { type Text, textOf } from '../../knowledge/article.ts';
import type { StoredArticle } from '../../knowledge/articles.ts';
import type { Json } from '../api/calls.ts';
import { api, hasCode } from '../api/client.ts';
import { DraftNotice } from '../editing/DraftNotice.tsx';
import { namedBy } from '../editing/place-names.ts';
import { notSaved, saveEdit } from '../editing/save-edit.ts';
import { type Draft, useDraft } from '../editing/use-draft.ts';
import { TrialButton } from '../tests/TrialButton.tsx';
import { rich, t } from '../texts/index.ts';
import {
  ask,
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

const FIELD_NAMES: Record<keyof Text, string> = {
  title: t('Title'),
  body: t('Answer'),
  questions: t('Other ways to ask'),
  ask: t('Questions to ask'),
  handTo: t('Topic'),
  file: t('File'),
  pinned: t('Pinned'),
};

const addArticle = (text: Text): Promise<unknown> => api('POST /knowledge/articles', { body: text });

async function offerToAddAgain(text: Text): Promise<unknown> {
  const isWanted = await ask({
    title: t('Someone else has deleted this article'),
    description: t('You can save what you have here as a new article.'),
    back: t('Keep editing'),
    answers: [{ value: true, label: t('Save as new'), variant: 'primary' }],
  });
  if (!isWanted) throw notSaved();
  return addArticle(text);
}

async function changeArticle(id: string, { base, changes, value }: Draft<Required<Text>>): Promise<unknown> {
  try {
    return await saveEdit({
      base,
      changes,
      read: () => api('GET /knowledge/articles/:id', { params: { id } }),
      write: (merged, { saved }) =>
        api('PUT /knowledge/articles/:id', {
          params: { id },
          body: { ...textOf({ ...saved, ...merged }), version: saved.version },
        }),
      nameOf: namedBy(FIELD_NAMES),
    });
  } catch (error) {
    if (!hasCode(error, 'not_found')) throw error;
    return offerToAddAgain(value);
  }
}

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

interface FormProps {
  article?: Json<StoredArticle>;
  /** An id with no `article` means that the article has been deleted. The form then shows only the user's draft. */
  id?: string;
  title?: string;
}

function ArticleForm({ article, id, title: suggested = '' }: FormProps): ReactNode {
  const [, navigate] = useLocation();
  const saved = textOf(article ?? { title: suggested, body: '', questions: [] });
  const draft = useDraft(`article:${id ?? `new:${suggested}`}`, saved);
  const { value: text, edit } = draft;
  const { title, body, questions } = text;

  function leave(message?: string): void {
    draft.discard();
    navigate('/knowledge');
    if (!message) return;
    toast(message);
    void refreshKnowledge();
  }

  const save = useMutation({
    mutationFn: () => (article ? changeArticle(article.id, draft) : addArticle(text)),
    onSuccess: () => leave(t('The article is saved.')),
  });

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
      {id && !article && <Notice tone="warning">{t('This article has been deleted. You can save it anew.')}</Notice>}
      <DraftNotice draft={draft} />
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
          save.mutate();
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
          {save.error && <Notice tone="danger">{save.error.message}</Notice>}
          <div className="row">
            <Button type="submit" variant="primary" busy={save.isPending}>
              {t('Save article')}
            </Button>
            <TrialButton disabled={!title.trim()} trial={{ article: { id: article?.id, ...text } }} />
            <Button onClick={() => leave()}>{draft.fields.length > 0 ? t('Discard changes') : t('Cancel')}</Button>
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
    // Read once, so that the form outlives a colleague's deleting the article. Saving looks for their changes.
    staleTime: 'static',
    gcTime: 0,
  });
  if (hasCode(query.error, 'not_found')) return <ArticleForm key={id} id={id} />;
  return <Loaded query={query}>{(article) => <ArticleForm key={id} id={id} article={article} />}</Loaded>;
}

/** Edits the article of `?id=`, or else starts a new one, with `?title=` filled in. */
export function ArticleEditor(): ReactNode {
  const [params] = useSearchParams();
  const id = params.get('id');
  return (
    <Page narrow>
      <BackLink />
      {id ? <SavedArticle id={id} /> : <ArticleForm key={params.get('title')} title={params.get('title') ?? ''} />}
    </Page>
  );
}
