-- What a conversation that returns to the bot still owes its customer.

-- The last message that counts as a reply, so that the bot answers the customer's messages after it.
-- A failed reply of the bot's counts, since `resend_lost_replies` makes it good.
CREATE FUNCTION last_reply(conversation uuid, counts_handoff boolean) RETURNS bigint LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN coalesce((
    SELECT max(id) FROM messages WHERE conversation_id = conversation AND (kind = 'released' OR
      author IN ('bot', 'staff') AND kind <> ALL(kinds_with('answersNothing')) AND CASE
        WHEN kind = 'handoff' THEN counts_handoff AND status <> 'failed'
        ELSE author = 'bot' OR status <> 'failed' END)), 0);
END $$;

-- Sends the bot's failed replies again, as copies. Returns whether there were any.
CREATE FUNCTION resend_lost_replies(conversation uuid) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  staff_replied bigint := coalesce((
    SELECT max(id) FROM messages WHERE conversation_id = conversation AND author = 'staff' AND status <> 'failed'
      AND kind <> ALL(kinds_with('answersNothing'))), 0);
BEGIN
  WITH lost AS (
    UPDATE messages m SET retried = true
    WHERE conversation_id = conversation AND id > staff_replied AND author = 'bot' AND is_lost_reply(m)
      AND kind <> 'handoff' AND kind <> ALL(kinds_with('housekeeping'))
    RETURNING m.*)
  INSERT INTO messages (conversation_id, customer_id, author, kind, text, choices, menu, article_ids, answered, answers_after,
                        status, due_at)
  SELECT conversation_id, customer_id, author, kind, text, choices, menu, article_ids, answered, answers_after, 'unsent', now()
  FROM lost ORDER BY id;
  RETURN FOUND;
END $$;
