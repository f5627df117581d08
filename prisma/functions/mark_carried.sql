CREATE TYPE carried_replies AS (ids bigint[], check_after_ms integer);

-- Replies have left in their webhooks' responses. Unless the channel reports on one first, it is looked up later.
CREATE FUNCTION mark_carried(replies carried_replies) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  reply bigint;
BEGIN
  FOREACH reply IN ARRAY replies.ids LOOP
    UPDATE messages SET status = 'sent', due_at = now() + replies.check_after_ms * interval '1 ms'
    WHERE id = reply AND status = 'sending';
  END LOOP;
  RETURN true;
END $$;
