import { Check, Link2, MessageCircle, Pencil, Smartphone, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Checklist } from '../../accounts/checklist.ts';
import type { Settings } from '../../settings/schema.ts';
import { useSession } from '../api/session.ts';
import { Invite } from '../settings/users/Invite.tsx';
import { t } from '../texts/index.ts';
import { Button, classes, LinkButton } from '../ui/index.ts';
import { BusinessForm } from './BusinessForm.tsx';
import { refreshChecklist } from './use-checklist.ts';

interface Step {
  title: string;
  text: string;
  done: boolean;
  action(variant: 'primary' | 'secondary'): ReactNode;
}

export function Steps({ done, settings }: { done: Checklist['steps']; settings: Settings }): ReactNode {
  const { demo } = useSession();
  const [editing, setEditing] = useState(false);
  const [inviting, setInviting] = useState(false);
  const described = done.businessName && done.language && done.timeZone;

  const steps: Step[] = [
    {
      title: t('Say who you are'),
      text: described ? settings.businessName : t('The bot speaks in your business’s name, and keeps to its clock.'),
      done: described,
      action: () =>
        described && !editing ? (
          <Button icon={Pencil} onClick={() => setEditing(true)}>
            {t('Edit')}
          </Button>
        ) : (
          <BusinessForm
            settings={settings}
            chosen={done}
            onSaved={() => refreshChecklist().then(() => setEditing(false))}
          />
        ),
    },
    {
      title: t('Give the bot your answers'),
      text: t('Common questions, a menu, a price list or your website. It answers only from what you give it.'),
      done: done.import,
      action: (variant) => (
        <LinkButton href="/knowledge/import" variant={variant} icon={Upload}>
          {t('Import a file or website')}
        </LinkButton>
      ),
    },
    {
      title: t('Try it as a customer'),
      text: t('Ask about something that you imported. Nothing goes to WhatsApp.'),
      done: done.try,
      action: (variant) => (
        <LinkButton href="/simulator" variant={variant} icon={Smartphone}>
          {t('Write as a customer')}
        </LinkButton>
      ),
    },
    {
      title: t('Connect your WhatsApp number'),
      text:
        demo || done.connect
          ? t('Paste two keys from Meta, and the desk does the rest.')
          : t('The desk has your account’s keys. Paste its address at your provider, then send your number a message.'),
      done: done.connect,
      action: (variant) => (
        <LinkButton href={demo ? '/settings/connections' : '/settings/set-up'} variant={variant} icon={MessageCircle}>
          {demo ? t('See how to connect') : t('See the address to paste')}
        </LinkButton>
      ),
    },
    {
      title: t('Invite a colleague'),
      text: t('Send a link to someone who will answer customers with you. Skip this if you work alone.'),
      done: done.invite,
      action: (variant) => (
        <Button variant={variant} icon={Link2} onClick={() => setInviting(true)}>
          {t('Invite by link')}
        </Button>
      ),
    },
  ];
  const next = steps.find((step) => !step.done);

  return (
    <>
      <ol className="plain-list">
        {steps.map((step, index) => (
          <li key={step.title} className="checklist-step">
            <span className={classes('checklist-mark', step.done ? 'count-strong' : 'tone-neutral')}>
              {step.done ? <Check role="img" aria-label={t('Done##a step')} /> : index + 1}
            </span>
            <div className="checklist-body">
              <div className="checklist-words">
                <h2>{step.title}</h2>
                <p className="muted">{step.text}</p>
              </div>
              {step.action(step === next ? 'primary' : 'secondary')}
            </div>
          </li>
        ))}
      </ol>
      {inviting && <Invite onInvited={refreshChecklist} onClose={() => setInviting(false)} />}
    </>
  );
}
