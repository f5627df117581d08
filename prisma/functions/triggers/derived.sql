-- Keeps what is derived from the log in step with it.

-- A message can be deleted without its conversation's version moving, and its summary must still be made again.
CREATE FUNCTION note_deleted_messages() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE conversations SET amended_at = clock_timestamp() WHERE id = ANY(ARRAY(SELECT conversation_id FROM deleted));
  RETURN NULL;
END $$;

CREATE TRIGGER note_deleted_messages AFTER DELETE ON messages REFERENCING OLD TABLE AS deleted
FOR EACH STATEMENT EXECUTE FUNCTION note_deleted_messages();

CREATE FUNCTION forget_words() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM message_words WHERE message_id = NEW.id;
  UPDATE search_progress
  SET settled_through = least(settled_through, NEW.id - 1), seen_through = least(seen_through, NEW.id - 1);
  RETURN NULL;
END $$;

-- A message whose words change, as when a voice note is transcribed, is indexed again.
CREATE TRIGGER forget_words AFTER UPDATE OF text, transcript ON messages
  FOR EACH ROW EXECUTE FUNCTION forget_words();
