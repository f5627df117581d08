import './conversation-link.css';
import type { ReactNode } from 'react';
import { Link } from 'wouter';

/** A row of a list, which opens a conversation in the inbox. */
export function ConversationLink(props: { id: string; aside?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <li className="conversation-link">
      <Link href={`/inbox/${props.id}`}>
        <span className="conversation-link-text">{props.children}</span>
        {props.aside}
      </Link>
    </li>
  );
}
