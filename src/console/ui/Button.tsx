import './Button.css';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'wouter';
import { classes } from './classes.ts';
import { Tooltip } from './Tooltip.tsx';

interface Look {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'small' | 'medium';
  icon?: LucideIcon;
}

export interface ButtonProps extends Look, ComponentProps<'button'> {
  /** Shows a spinner and ignores clicks, but keeps the focus. */
  busy?: boolean;
}

export function Button(props: ButtonProps): ReactNode {
  const { variant = 'secondary', size = 'medium', icon: Icon, busy, className, children, onClick, ...rest } = props;
  return (
    <button
      type="button"
      className={classes('button', `button-${variant}`, `button-${size}`, className)}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy ? <LoaderCircle className="spin" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon;
  label: string;
  shortcut?: string;
}

export function IconButton({ label, shortcut, className, ...rest }: IconButtonProps): ReactNode {
  return (
    <Tooltip text={label} shortcut={shortcut}>
      <Button variant="ghost" aria-label={label} className={classes('button-icon', className)} {...rest} />
    </Tooltip>
  );
}

/** A link within the console that looks like a button. */
export function LinkButton(props: Look & { href: string; children: ReactNode }): ReactNode {
  const { variant = 'secondary', size = 'medium', icon: Icon, href, children } = props;
  return (
    <Link href={href} className={`button button-${variant} button-${size}`}>
      {Icon && <Icon />}
      {children}
    </Link>
  );
}
