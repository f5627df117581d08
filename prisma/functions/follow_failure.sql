-- What follows from a message that has failed for good. `was` is the message as it was before.
CREATE FUNCTION follow_failure(was messages, code text, is_opt_out boolean, is_content_refused boolean)
RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  IF is_opt_out THEN
    UPDATE customers SET opted_out = true, consent_at = now() WHERE id = was.customer_id;
  ELSIF is_content_refused AND was.choices IS NOT NULL AND was.status < 'failed' THEN
    -- WhatsApp refused the buttons. The text says how to answer without them, so it is sent again by itself.
    UPDATE messages SET retried = true WHERE id = was.id;
    INSERT INTO messages (conversation_id, customer_id, author, kind, text, status, due_at)
    VALUES (was.conversation_id, was.customer_id, was.author, 'continued', was.text, 'unsent', now());
  ELSIF was.status < 'failed' AND NOT was.retried AND code <> 'opted_out' THEN
    PERFORM find_person_for(was);
  END IF;
END $$;

-- The customer has not had this message, so a person must know: whoever wrote it, or else the queue.
CREATE FUNCTION find_person_for(lost messages) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  writer users := (SELECT u FROM users u WHERE id = lost.staff_id AND NOT disabled);
  is_unprompted boolean := lost.kind = ANY(kinds_with('unprompted'));
  own conversations;
  c conversations;
BEGIN
  -- A program that wrote first has its `message.failed` event.
  IF is_unprompted AND writer.id IS NULL THEN RETURN; END IF;
  -- The locks that storing a message takes, so that no message opens a new conversation meanwhile.
  PERFORM lock_aliases(ARRAY[lost.customer_id]);
  SELECT * INTO own FROM conversations WHERE id = lost.conversation_id FOR NO KEY UPDATE;
  IF own.resolution = 'blocked' THEN RETURN; END IF;
  -- A goodbye or a request for a rating that failed is not worth opening the conversation again for.
  IF own.state = 'resolved' AND lost.author = 'bot' AND lost.kind <> ALL(kinds_with('substance')) THEN RETURN; END IF;
  -- They may have written again since it was resolved, and then it is their open conversation that needs the person.
  SELECT * INTO c FROM conversations WHERE customer_id = own.customer_id AND state <> 'resolved'
    AND coalesce(sender = own.sender, true) ORDER BY id = own.id DESC LIMIT 1 FOR NO KEY UPDATE;
  IF NOT FOUND THEN c := own; END IF;

  IF c.state = 'staff' THEN
    -- Staff have not had the last word after all.
    UPDATE conversations SET waiting_since = coalesce(waiting_since, now()), snoozed = false, snoozed_until = NULL
    WHERE id = c.id;
  ELSIF c.state <> 'queued' AND writer.id IS NOT NULL THEN
    UPDATE conversations SET
      state = 'staff', assignee_id = writer.id, assignee_name = writer.name, waiting_since = now(), wait_alert = NULL,
      resolution = NULL, resolved_at = NULL, last_message_at = now(), version = version + 1
    WHERE id = c.id;
  ELSIF c.state <> 'queued' THEN
    PERFORM put_in_queue(c.id, 'delivery_failed');
  END IF;
  PERFORM push_undelivered(c.id, coalesce(writer.id, CASE WHEN c.state = 'staff' THEN c.assignee_id END));
  -- If staff still have the conversation, they may be resolving it this very moment. The line is then left for their
  -- Resolve to write, so that it stops them once.
  IF lost.author = 'staff' AND (c.state <> 'staff' OR c.id <> own.id) THEN PERFORM note_undelivered(c.id); END IF;
END $$;

-- Tells staff in the transcript that a reply did not arrive. After that line, they may resolve without it.
CREATE FUNCTION note_undelivered(conversation uuid) RETURNS void LANGUAGE sql AS $$
  INSERT INTO messages (conversation_id, customer_id, author, kind, text, status)
  SELECT id, customer_id, 'system', 'undelivered', 'A message did not reach the customer', 'received'
  FROM conversations WHERE id = conversation;
$$;
