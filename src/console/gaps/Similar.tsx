import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { truncate } from '../../platform/text.ts';
import type { GapDraft } from '../../review/gaps/draft.ts';
import { api } from '../api/client.ts';
import { t } from '../texts/index.ts';
import { Badge, Button, Field, FormDialog, Section, Textarea } from '../ui/index.ts';

type Article = GapDraft['similar'][number];

interface Mending {
  wordings: string[];
  messageIds: number[];
  onAdded(): Promise<void>;
}

const PREVIEW_LENGTH = 240;

function AddWordings(props: Mending & { article: Article; onClose(): void }): ReactNode {
  const { article, wordings, messageIds, onAdded, onClose } = props;
  const [lines, setLines] = useState(wordings.join('\n'));
  const add = useMutation({
    mutationFn: () =>
      api('POST /gaps/attach', { body: { messageIds, articleId: article.id, questions: lines.split('\n') } }),
    onSuccess: onAdded,
  });
  return (
    <FormDialog
      title={t('Add to “{title}”', { title: article.title })}
      description={t('The article’s answer stays as it is. Importing it again keeps these.')}
      submitLabel={t('Approve and add')}
      busy={add.isPending}
      error={add.error}
      onSubmit={add.mutate}
      onClose={onClose}
    >
      <Field label={t('Ways to ask')} hint={t('One to a line.')}>
        <Textarea required rows={5} value={lines} onChange={(event) => setLines(event.target.value)} />
      </Field>
    </FormDialog>
  );
}

export function Similar({ articles, ...mending }: Mending & { articles: Article[] }): ReactNode {
  const [chosen, setChosen] = useState<Article>();
  if (articles.length === 0) return null;
  return (
    <Section
      flush
      title={t('Closest articles')}
      description={t('If one of these already has the answer, teach it this question instead.')}
    >
      <ul className="plain-list">
        {articles.map((article) => (
          <li key={article.id} className="gap">
            <div className="gap-text">
              <h3>
                <bdi>{article.title}</bdi>{' '}
                {article.recommended && (
                  <Badge tone="accent">{article.picked ? t('Customers picked this') : t('Says what staff said')}</Badge>
                )}
              </h3>
              <p className="muted" dir="auto">
                {truncate(article.body, PREVIEW_LENGTH)}
              </p>
            </div>
            <Button variant={article.recommended ? 'primary' : 'secondary'} onClick={() => setChosen(article)}>
              {t('Add as one more way of asking')}
            </Button>
          </li>
        ))}
      </ul>
      {chosen && <AddWordings {...mending} article={chosen} onClose={() => setChosen(undefined)} />}
    </Section>
  );
}
