-- Kept on the conversation, since a mark on its summary is lost to a round that read the log just before.
ALTER TABLE conversations ADD COLUMN amended_at timestamptz(3);
ALTER TABLE conversation_summaries ADD COLUMN amended_at timestamptz(3);

CREATE INDEX conversations_amended ON conversations (amended_at) WHERE amended_at IS NOT NULL;

DROP FUNCTION unsettle_summary CASCADE;

CREATE FUNCTION note_deleted_messages() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE conversations SET amended_at = clock_timestamp() WHERE id = ANY(ARRAY(SELECT conversation_id FROM deleted));
  RETURN NULL;
END $$;

CREATE TRIGGER note_deleted_messages AFTER DELETE ON messages REFERENCING OLD TABLE AS deleted
FOR EACH STATEMENT EXECUTE FUNCTION note_deleted_messages();
