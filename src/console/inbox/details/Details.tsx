import './details.css';
import { useMutation } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'wouter';
import type { Panel } from '../../../inbox/thread/panel.ts';
import { isReal } from '../../../platform/channels.ts';
import type { Json } from '../../api/calls.ts';
import { api } from '../../api/client.ts';
import { useSession } from '../../api/session.ts';
import { ArticleDialog } from '../../articles/Articles.tsx';
import { plainText } from '../../chat/formatting.ts';
import { fullTime, shortTime, useNow } from '../../chat/time.ts';
import { useCustomer } from '../../customers/queries.ts';
import { Record } from '../../customers/Record.tsx';
import { CustomerActions } from '../../settings/privacy/CustomerActions.tsx';
import { t } from '../../texts/index.ts';
import { IconButton, Loaded, Select, toastError } from '../../ui/index.ts';
import { Facts } from '../Facts.tsx';
import { PRIORITY_LABELS } from '../labels.ts';
import { previewOf } from '../list/Row.tsx';
import { type Conversation, refreshInbox, refreshLists, usePanel } from '../queries.ts';
import { Triage } from './Triage.tsx';

function Group({ title, none, children }: { title: string; none: string; children: ReactNode[] }): ReactNode {
  return (
    <section className="details-section">
      <h3>{title}</h3>
      {children.length > 0 ? <div className="details-links">{children}</div> : <p className="muted">{none}</p>}
    </section>
  );
}

function Lines({ title, text }: { title: string; text: string }): ReactNode {
  return (
    <>
      <strong className="truncate" dir="auto">
        {title}
      </strong>
      <span className="details-excerpt" dir="auto">
        {text}
      </span>
    </>
  );
}

function Related({ panel: { articles, earlier, similar } }: { panel: Json<Panel> }): ReactNode {
  const now = useNow();
  const [reading, setReading] = useState<Panel['articles'][number]>();
  return (
    <>
      <Group title={t('Related articles')} none={t('No article matches what the customer asked.')}>
        {articles.map((article) => (
          <button key={article.id} type="button" className="details-link" onClick={() => setReading(article)}>
            <Lines title={article.title} text={article.body.slice(0, 200)} />
          </button>
        ))}
      </Group>
      <Group title={t('Their other conversations')} none={t('This is their first.')}>
        {earlier.map((item) => (
          <Link key={item.id} href={`/inbox/${item.id}`} className="details-link">
            <Lines
              title={[shortTime(item.createdAt, now), item.topic].filter(Boolean).join(' · ')}
              text={previewOf(item)}
            />
          </Link>
        ))}
      </Group>
      <Group title={t('Similar resolved conversations')} none={t('None like this one yet.')}>
        {similar.map(({ id, question, answer, staffName }) => (
          <Link key={id} href={`/inbox/${id}`} className="details-link">
            <Lines title={plainText(question)} text={`${staffName ?? t('Staff')}: ${plainText(answer)}`} />
          </Link>
        ))}
      </Group>
      {reading && <ArticleDialog id={reading.id} title={reading.title} onClose={() => setReading(undefined)} />}
    </>
  );
}

function TheirData({ address }: { address: string }): ReactNode {
  const [, navigate] = useLocation();
  function leave(): void {
    navigate('/inbox', { replace: true });
    void refreshLists();
  }
  return (
    <section className="details-section">
      <h3>{t('Their data')}</h3>
      <CustomerActions address={address} size="small" onErased={leave} />
    </section>
  );
}

function Priority({ conversation: { id, priority } }: { conversation: Conversation }): ReactNode {
  const change = useMutation({
    mutationFn: (chosen: Conversation['priority']) =>
      api('PATCH /conversations/:id', { params: { id }, body: { priority: chosen } }),
    onError: toastError,
    onSettled: () => refreshInbox(id),
  });
  return (
    <Select
      aria-label={t('Priority')}
      value={change.isPending ? change.variables : priority}
      onChange={(event) => change.mutate(event.target.value as Conversation['priority'])}
    >
      {Object.entries(PRIORITY_LABELS).map(([each, label]) => (
        <option key={each} value={each}>
          {label}
        </option>
      ))}
    </Select>
  );
}

export function Details({ conversation, onClose }: { conversation: Conversation; onClose(): void }): ReactNode {
  const { user } = useSession();
  const query = usePanel(conversation.id);
  const { customer, channel, sender, createdAt, resolvedAt, rating } = conversation;
  const record = useCustomer(customer.id);
  const facts = {
    [t('Priority')]: !resolvedAt && <Priority conversation={conversation} />,
    [t('Wrote to')]: isReal(channel) && <bdi>{sender.replace(/^\w+:/, '')}</bdi>,
    [t('Began')]: fullTime(createdAt),
    [t('Resolved##a conversation')]: resolvedAt && fullTime(resolvedAt),
    [t('Rating')]: rating && t('{rating} of 5', { rating }),
  };

  return (
    <aside className="pane details" aria-label={t('Details')}>
      <div className="pane-bar">
        <div className="pane-title">
          <h2>{t('Details')}</h2>
        </div>
        <IconButton icon={X} size="small" label={t('Close the details')} shortcut="i" onClick={onClose} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div className="pane-scroll" tabIndex={0}>
        <section className="details-section">
          <Loaded query={record}>{(loaded) => <Record customer={loaded} />}</Loaded>
        </section>
        <section className="details-section">
          <Facts className="details-facts" facts={facts} />
        </section>
        <Loaded query={query}>
          {(panel) => (
            <>
              {panel.triage && <Triage triage={panel.triage} />}
              <Related panel={panel} />
            </>
          )}
        </Loaded>
        {user.role === 'admin' && <TheirData address={customer.address} />}
      </div>
    </aside>
  );
}
