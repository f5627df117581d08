CREATE TYPE progress_report AS (
  message_id bigint, external_id text, status message_status,
  code text, cause text, opted_out boolean, content_refused boolean
);

-- Moves an outgoing message forward, never back. Reports come in any order, even before the send has returned.
-- Returns the message's conversation if its status changed.
CREATE FUNCTION record_progress(report progress_report) RETURNS uuid LANGUAGE plpgsql AS $$
DECLARE
  m messages;
BEGIN
  SELECT * INTO m FROM messages
  WHERE id = coalesce((SELECT id FROM messages WHERE external_id = report.external_id), report.message_id)
  FOR NO KEY UPDATE;
  -- Not one that the desk sends, or a report on another attempt than the one that the provider accepted.
  IF NOT FOUND OR m.status = 'received' OR m.external_id IS NOT NULL AND m.external_id IS DISTINCT FROM report.external_id THEN
    RETURN NULL;
  END IF;
  IF m.status >= report.status AND m.due_at IS NULL THEN RETURN NULL; END IF;

  UPDATE messages SET
    status = greatest(status, report.status), due_at = NULL, external_id = coalesce(external_id, report.external_id),
    error_code = report.code, error = report.cause
  WHERE id = m.id;
  IF report.status = 'failed' THEN PERFORM follow_failure(m, report); END IF;
  RETURN CASE WHEN report.status > m.status THEN m.conversation_id END;
END $$;

-- `m` is the message as it was before the report.
CREATE FUNCTION follow_failure(m messages, report progress_report) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  c conversations;
BEGIN
  IF report.opted_out THEN
    UPDATE customers SET opted_out = true, consent_at = now() WHERE id = m.customer_id;
  ELSIF report.content_refused AND m.choices IS NOT NULL AND m.status < 'failed' THEN
    -- Its text says the same without the buttons.
    UPDATE messages SET retried = true WHERE id = m.id;
    INSERT INTO messages (conversation_id, customer_id, author, kind, text, status, due_at)
    VALUES (m.conversation_id, m.customer_id, m.author, 'continued', m.text, 'unsent', now());
  ELSIF NOT m.retried AND m.kind <> ALL(kinds_with('unprompted')) AND report.code <> 'opted_out' THEN
    SELECT * INTO c FROM conversations WHERE id = m.conversation_id FOR NO KEY UPDATE;
    IF c.state = 'bot' THEN
      -- The customer has had no answer, so they get a person.
      PERFORM put_in_queue(c.id, 'delivery_failed');
    ELSIF c.state = 'staff' THEN
      -- Nor have staff had the last word.
      UPDATE conversations SET waiting_since = coalesce(waiting_since, now()), snoozed = false, snoozed_until = NULL
      WHERE id = c.id;
    END IF;
  END IF;
END $$;
