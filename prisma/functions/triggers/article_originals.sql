-- A trigger, so that no way of editing an article can forget it. Only the first edit since an import is recorded.
CREATE FUNCTION track_original() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    DELETE FROM article_originals WHERE article_id = OLD.id;
  ELSIF (OLD.title, OLD.body, OLD.questions) IS DISTINCT FROM (NEW.title, NEW.body, NEW.questions) THEN
    INSERT INTO article_originals VALUES (OLD.id, OLD.title, OLD.body, OLD.questions) ON CONFLICT DO NOTHING;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER track_original AFTER UPDATE OR DELETE ON articles
  FOR EACH ROW WHEN (OLD.source IS NOT NULL) EXECUTE FUNCTION track_original();
