import type { ReactNode } from 'react';
import { api } from '../../api/client.ts';
import { useSession } from '../../api/session.ts';
import { t } from '../../texts/index.ts';
import { Field, Select } from '../../ui/index.ts';
import { type Conversation, useItems } from '../queries.ts';

export const QUEUE = 'queue';

export function transferTo({ id, assigneeId }: Pick<Conversation, 'id' | 'assigneeId'>, to: string): Promise<unknown> {
  const body = { to: to === QUEUE ? null : to, seenAssignee: assigneeId };
  return api('POST /conversations/:id/transfer', { params: { id }, body });
}

interface Props {
  value: string;
  /** Where the conversation is now: a user's id, or `QUEUE`. */
  except?: string | null;
  onChange(value: string): void;
}

export function StaffField({ value, except, onChange }: Props): ReactNode {
  const { user } = useSession();
  const staff = useItems('GET /staff');
  const choices = [...(staff.data ?? []), { id: QUEUE, name: t('The queue, for anyone to claim') }];
  return (
    <Field label={t('To##a person')} error={staff.error?.message}>
      <Select required value={value} onChange={(event) => onChange(event.target.value)}>
        <option value="">{t('Choose…')}</option>
        {choices
          .filter(({ id }) => id !== except)
          .map(({ id, name }) => (
            <option key={id} value={id}>
              {id === user.id ? t('{name} (you)', { name }) : name}
            </option>
          ))}
      </Select>
    </Field>
  );
}
