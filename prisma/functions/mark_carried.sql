-- A reply has left in a webhook's response. Unless the channel reports on it first, it is looked up later.
CREATE OR REPLACE FUNCTION mark_carried(reply jsonb) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  UPDATE messages SET status = 'sent', due_at = now() + (reply->>'checkAfterMs')::integer * interval '1 ms'
  WHERE id = (reply->>'id')::bigint AND status = 'sending';
  RETURN FOUND;
END $$;
