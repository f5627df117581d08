import './Entrance.css';
import { type ReactNode, useEffect } from 'react';
import logo from '../logo.svg';
import { locale, switchLocale } from '../texts/index.ts';
import { Button, Card, Notice } from '../ui/index.ts';
import { LocaleField } from './LocaleField.tsx';

interface EntranceProps {
  title: string;
  description?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

/** The frame of the screens that come before signing in. */
export function Entrance({ title, description, footer, children }: EntranceProps): ReactNode {
  useEffect(() => {
    document.title = `${title} · Deskhand`;
  }, [title]);

  return (
    <main className="entrance">
      <header>
        <img src={logo} alt="Deskhand" width={40} height={40} />
        <h1>{title}</h1>
        {description && (
          <p className="muted" dir="auto">
            {description}
          </p>
        )}
      </header>
      <Card>{children}</Card>
      {footer && <footer className="muted small">{footer}</footer>}
      <LocaleField value={locale} onChange={switchLocale} />
    </main>
  );
}

interface EntranceFormProps<Fields> {
  submitLabel: string;
  /** Gets the form's fields, by their `name`. */
  mutation: { mutate(fields: Fields): void; isPending: boolean; error: Error | null };
  children: ReactNode;
}

export function EntranceForm<Fields>({ submitLabel, mutation, children }: EntranceFormProps<Fields>): ReactNode {
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        mutation.mutate(Object.fromEntries(new FormData(event.currentTarget)) as Fields);
      }}
    >
      {children}
      {mutation.error && <Notice tone="danger">{mutation.error.message}</Notice>}
      <Button type="submit" variant="primary" busy={mutation.isPending}>
        {submitLabel}
      </Button>
    </form>
  );
}
