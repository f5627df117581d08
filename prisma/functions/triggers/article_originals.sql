CREATE FUNCTION count_version() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.version := OLD.version + 1;
  RETURN NEW;
END $$;

CREATE TRIGGER count_version BEFORE UPDATE ON articles FOR EACH ROW
  WHEN ((OLD.title, OLD.body, OLD.questions, OLD.ask, OLD.hand_to, OLD.file, OLD.pinned)
    IS DISTINCT FROM (NEW.title, NEW.body, NEW.questions, NEW.ask, NEW.hand_to, NEW.file, NEW.pinned))
  EXECUTE FUNCTION count_version();

-- A trigger, so that no way of editing an article can forget it. Only the first edit since an import is recorded.
CREATE FUNCTION track_original() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    DELETE FROM article_originals WHERE article_id = OLD.id;
  ELSIF NEW.version <> OLD.version THEN
    INSERT INTO article_originals (article_id, title, body, questions, ask, hand_to, file, pinned)
    VALUES (OLD.id, OLD.title, OLD.body, OLD.questions, OLD.ask, OLD.hand_to, OLD.file, OLD.pinned) ON CONFLICT DO NOTHING;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER track_original AFTER UPDATE OR DELETE ON articles
  FOR EACH ROW WHEN (OLD.source IS NOT NULL) EXECUTE FUNCTION track_original();
