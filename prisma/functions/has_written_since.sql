-- Has the customer written since this message? The trait says which messages count: `supersedes` for a reply,
-- and `hasWords` for an action, which cannot be undone.
CREATE FUNCTION has_written_since(c conversations, message bigint, trait text) RETURNS boolean LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF c.newest_message_id <= message THEN RETURN false; END IF;
  RETURN EXISTS (
    SELECT FROM messages
    WHERE conversation_id = c.id AND id > message AND author = 'customer' AND kind = ANY(kinds_with(trait)));
END $$;
