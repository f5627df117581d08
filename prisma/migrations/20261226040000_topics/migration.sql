ALTER TABLE users ADD COLUMN topics text[] DEFAULT '{}';

ALTER TABLE handoffs ADD COLUMN triaged_through bigint, ADD COLUMN triaged_at timestamptz(3);
UPDATE handoffs h SET triaged_through = c.newest_message_id, triaged_at = now()
FROM conversations c WHERE c.id = h.conversation_id AND c.state = 'queued';

ALTER TABLE messages ADD COLUMN from_instructions boolean;

-- Helped is stricter now, so the conversations that counted as helped are read again.
UPDATE conversation_summaries SET accounted_version = NULL WHERE answered_last;
