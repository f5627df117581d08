-- What follows from a message that has failed for good. `m` is the message as it was before.
CREATE FUNCTION follow_failure(m messages, code text, is_opt_out boolean, is_content_refused boolean)
RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  c conversations;
BEGIN
  IF is_opt_out THEN
    UPDATE customers SET opted_out = true, consent_at = now() WHERE id = m.customer_id;
  ELSIF is_content_refused AND m.choices IS NOT NULL AND m.status < 'failed' THEN
    -- Its text says the same without the buttons.
    UPDATE messages SET retried = true WHERE id = m.id;
    INSERT INTO messages (conversation_id, customer_id, author, kind, text, status, due_at)
    VALUES (m.conversation_id, m.customer_id, m.author, 'continued', m.text, 'unsent', now());
  ELSIF NOT m.retried AND m.kind <> ALL(kinds_with('unprompted')) AND code <> 'opted_out' THEN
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
