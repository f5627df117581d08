-- The customer has written, so the replies that were held for the 24-hour window may go. Returns whether there were any.
CREATE FUNCTION release_held(customer uuid, to_number text) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  released bigint[];
BEGIN
  PERFORM FROM messages WHERE customer_id = customer AND held;
  IF NOT FOUND THEN RETURN false; END IF;
  WITH sent AS (
    UPDATE messages m SET held = false, status = 'unsent', due_at = now() FROM conversations c, customers u
    WHERE m.customer_id = customer AND m.held AND c.id = m.conversation_id AND coalesce(c.sender, to_number) = to_number
      AND u.id = customer AND NOT u.opted_out
    RETURNING m.id)
  SELECT array_agg(id) INTO released FROM sent;
  UPDATE attachments SET expires_at = now() + interval '24 hours' WHERE message_id = ANY(released);
  RETURN released IS NOT NULL;
END $$;
