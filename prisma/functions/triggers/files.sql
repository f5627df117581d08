-- A provider drops its files after a while, so a message that comes with one owes a fetch, from the same commit on.
CREATE FUNCTION owe_fetches() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO file_fetches (message_id, position)
  SELECT NEW.id, place - 1 FROM jsonb_array_elements(NEW.files) WITH ORDINALITY listed(file, place)
  WHERE NOT file ? 'missing';
  RETURN NULL;
END $$;

CREATE TRIGGER owe_fetches AFTER INSERT ON messages
  FOR EACH ROW WHEN (NEW.files IS NOT NULL AND NEW.external_id IS NOT NULL AND NEW.kind <> 'blocked')
  EXECUTE FUNCTION owe_fetches();

-- Deletes an upload unless something still needs it.
CREATE FUNCTION discard_upload(upload uuid) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  -- Waits for a message that is taking the file, so that the next statement sees it.
  PERFORM FROM files WHERE id = upload FOR UPDATE;
  DELETE FROM files WHERE id = upload AND NOT EXISTS (SELECT FROM attachments WHERE file_id = upload)
    AND NOT EXISTS (SELECT FROM articles WHERE file = upload::text)
    AND NOT EXISTS (SELECT FROM fetched_files WHERE file_id = upload);
END $$;

-- An upload goes with the last message that sent it, so erasure and retention reach it.
CREATE FUNCTION release_upload() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM discard_upload(OLD.file_id);
  RETURN NULL;
END $$;

CREATE TRIGGER release_upload AFTER DELETE ON attachments FOR EACH ROW EXECUTE FUNCTION release_upload();
