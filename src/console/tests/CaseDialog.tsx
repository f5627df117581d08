import './tests.css';
import { useMutation } from '@tanstack/react-query';
import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Case, Expectation } from '../../review/eval/case.ts';
import { expectsSomething } from '../../review/eval/expects.ts';
import { api } from '../api/client.ts';
import { namedBy } from '../editing/place-names.ts';
import { saveEdit } from '../editing/save-edit.ts';
import { ArticleOptions } from '../review/ArticleOptions.tsx';
import { t } from '../texts/index.ts';
import { Button, Field, FormDialog, IconButton, Input, Notice, Select, Textarea, toast } from '../ui/index.ts';
import { CallRows } from './CallRows.tsx';
import { CALL_KINDS, toCalls, toRows } from './call-rows.ts';
import { refreshCases } from './queries.ts';

interface Props {
  initial?: Case;
  /** The saved case that this replaces. */
  id?: string;
  /** The conversation that a new case is made from. */
  conversationId?: string;
  onClose(): void;
}

const BLANK: Case = { name: '', messages: [], expect: { contains: [], excludes: [] } };

const FIELD_NAMES = {
  ...CALL_KINDS,
  name: t('Name'),
  messages: t('Customer'),
  stubs: CALL_KINDS.stub,
  expect: t('Expected'),
  article: t('The last reply cites'),
  handoff: t('Handoff'),
  answered: t('Answer'),
  contains: t('The last reply must contain'),
  excludes: t('No reply may contain'),
};

function changeCase(id: string, base: Case, changes: Case): Promise<unknown> {
  return saveEdit({
    base,
    changes,
    async read() {
      const saved = (await api('GET /eval/cases')).items.find((each) => each.id === id);
      if (!saved) throw new Error(t('Someone else has deleted this test.'));
      return saved;
    },
    write: (merged, { was }) => api('PUT /eval/cases/:id', { params: { id }, body: { ...merged, was } }),
    nameOf: namedBy(FIELD_NAMES),
  });
}

const filled = (texts: string[]): string[] => texts.filter((text) => text.trim());

/** On a phone, the end of this form is out of sight. */
const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'nearest' });

function Messages({ texts, onChange }: { texts: string[]; onChange(texts: string[]): void }): ReactNode {
  return (
    <>
      {texts.map((text, index) => (
        <div key={index} className="test-message">
          <Field label={t('Customer’s message {number}', { number: index + 1 })}>
            <Textarea
              rows={2}
              required={texts.length === 1}
              maxLength={4096}
              value={text}
              onChange={(event) => onChange(texts.with(index, event.target.value))}
            />
          </Field>
          {texts.length > 1 && (
            <IconButton
              icon={X}
              label={t('Remove message {number}', { number: index + 1 })}
              onClick={() => onChange(texts.toSpliced(index, 1))}
            />
          )}
        </div>
      ))}
      <div className="row">
        <Button size="small" icon={Plus} onClick={() => onChange([...texts, ''])}>
          {t('Add a message')}
        </Button>
      </div>
    </>
  );
}

function Expected({ expect, edit }: { expect: Expectation; edit(change: Partial<Expectation>): void }): ReactNode {
  const choice = (field: 'handoff' | 'answered', yes: string, no: string): ReactNode => (
    <Select
      value={String(expect[field] ?? '')}
      onChange={({ target: { value } }) => edit({ [field]: value ? value === 'true' : null })}
    >
      <option value="">{t('Either')}</option>
      <option value="true">{yes}</option>
      <option value="false">{no}</option>
    </Select>
  );
  const lines = (field: 'contains' | 'excludes'): ReactNode => (
    <Textarea
      rows={2}
      value={expect[field].join('\n')}
      onChange={(event) => edit({ [field]: event.target.value.split('\n') })}
    />
  );
  return (
    <>
      <Field label={t('The last reply cites')}>
        <Select value={expect.article ?? ''} onChange={(event) => edit({ article: event.target.value || null })}>
          <option value="">{t('Any article, or none')}</option>
          <ArticleOptions chosen={expect.article} />
        </Select>
      </Field>
      <div className="test-pair">
        <Field label={t('Handoff')}>{choice('handoff', t('Goes to a person'), t('Stays with the bot'))}</Field>
        <Field label={t('Answer')}>{choice('answered', t('Answers the question'), t('Says it does not know'))}</Field>
        <Field label={t('The last reply must contain')} hint={t('One text to a line.')}>
          {lines('contains')}
        </Field>
        <Field label={t('No reply may contain')} hint={t('One text to a line.')}>
          {lines('excludes')}
        </Field>
      </div>
    </>
  );
}

export function CaseDialog({ initial = BLANK, id, conversationId, onClose }: Props): ReactNode {
  const [base] = useState(initial);
  const [name, setName] = useState(initial.name);
  const [messages, setMessages] = useState(initial.messages.length > 0 ? initial.messages : ['']);
  const [expect, setExpect] = useState(initial.expect);
  const [rows, setRows] = useState(() => toRows(initial));
  const save = useMutation({
    mutationFn() {
      const texts = { contains: filled(expect.contains), excludes: filled(expect.excludes) };
      const { stubs, ...calls } = toCalls(rows);
      const body = { name, messages: filled(messages), stubs, expect: { ...expect, ...texts, ...calls } };
      if (!expectsSomething(body.expect))
        throw new Error(
          t('A test must expect at least one thing: an article, a handoff or none, a call, or some text.'),
        );
      return id ? changeCase(id, base, body) : api('POST /eval/cases', { body: { ...body, conversationId } });
    },
    async onSuccess() {
      await refreshCases();
      toast(t('The test is saved.'));
      onClose();
    },
  });

  return (
    <FormDialog
      wide
      title={id ? t('Edit test') : t('New test')}
      description={t('What a customer writes, and what the bot should do about it.')}
      submitLabel={t('Save test')}
      busy={save.isPending}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      <Field label={t('Name')}>
        <Input required maxLength={200} value={name} onChange={(event) => setName(event.target.value)} />
      </Field>
      <Messages texts={messages} onChange={setMessages} />
      <Expected expect={expect} edit={(change) => setExpect({ ...expect, ...change })} />
      <CallRows rows={rows} onChange={setRows} />
      {save.error && (
        <div ref={reveal}>
          <Notice tone="danger">{save.error.message}</Notice>
        </div>
      )}
    </FormDialog>
  );
}
