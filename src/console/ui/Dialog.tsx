import './overlays.css';
import { X } from 'lucide-react';
import { type ReactNode, type SyntheticEvent, useId, useLayoutEffect, useRef, useState } from 'react';
import { t } from '../texts/index.ts';
import { Button, IconButton } from './Button.tsx';
import { classes } from './classes.ts';
import { Notice } from './Notice.tsx';

interface DialogProps {
  title: string;
  description?: ReactNode;
  wide?: boolean;
  onClose(): void;
  /** Escape, or a phone's Back, leaves it open once something has been typed in it. */
  keepsTyping?: boolean;
  /** Called by Enter in a field, or by a `type="submit"` button. */
  onSubmit?(): void;
  /** The buttons at the foot. */
  actions?: ReactNode;
  error?: Error | null;
  children?: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog(props: DialogProps): ReactNode {
  const { title, description, wide, keepsTyping, onClose, onSubmit, actions, error, children } = props;
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const [isTypedIn, setTypedIn] = useState(false);
  const [wasKeptOpen, setKeptOpen] = useState(false);

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('input:enabled, textarea:enabled, select:enabled')?.focus();
    // Closing before it leaves the page is what returns the focus.
    return () => dialog?.close();
  }, []);

  function onCancel(event: SyntheticEvent): void {
    // A file input's `cancel` bubbles up to here too.
    if (event.target !== event.currentTarget) return;
    if (keepsTyping && isTypedIn) {
      event.preventDefault();
      setKeptOpen(true);
    } else {
      onClose();
    }
  }

  /** A browser lets a page refuse only the first Escape, and closes the dialog at the second. */
  function reopen({ currentTarget: dialog }: SyntheticEvent<HTMLDialogElement>): void {
    if (wasKeptOpen && dialog.isConnected && !dialog.open) dialog.showModal();
  }

  return (
    <dialog
      ref={ref}
      className={classes('dialog', wide && 'dialog-wide')}
      aria-labelledby={titleId}
      onCancel={onCancel}
      onClose={reopen}
    >
      <form
        onChange={() => setTypedIn(true)}
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          onSubmit?.();
        }}
      >
        <div className="dialog-head" tabIndex={-1}>
          <div>
            <h2 id={titleId}>{title}</h2>
            {description && <p className="muted">{description}</p>}
          </div>
          <IconButton icon={X} label={t('Close')} size="small" onClick={onClose} />
        </div>
        {(children || error) && (
          <div className="dialog-body stack">
            {children}
            {error && <Notice tone="danger">{error.message}</Notice>}
          </div>
        )}
        {actions && (
          <div className="dialog-actions">
            {wasKeptOpen && (
              <p role="status" className="dialog-kept muted small">
                {t('This is not saved yet. To discard it, choose Cancel.')}
              </p>
            )}
            {actions}
          </div>
        )}
      </form>
    </dialog>
  );
}

interface FormDialogProps extends Omit<DialogProps, 'actions'> {
  submitLabel: string;
  danger?: boolean;
  busy?: boolean;
}

/** A dialog with Cancel and one action: a form, or with no children a confirmation. */
export function FormDialog({ submitLabel, danger, busy, ...dialog }: FormDialogProps): ReactNode {
  const actions = (
    <>
      <Button onClick={dialog.onClose}>{t('Cancel')}</Button>
      <Button type="submit" variant={danger ? 'danger' : 'primary'} busy={busy}>
        {submitLabel}
      </Button>
    </>
  );
  return <Dialog {...dialog} keepsTyping actions={actions} />;
}
