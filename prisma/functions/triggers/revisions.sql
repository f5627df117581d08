-- Counts the changes to a table under the name in the argument, so that replicas know when to reload it.
CREATE FUNCTION count_revision() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO revisions VALUES (TG_ARGV[0], 1) ON CONFLICT (name) DO UPDATE SET revision = revisions.revision + 1;
  RETURN NULL;
END $$;

CREATE TRIGGER count_revision BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON articles
  FOR EACH STATEMENT EXECUTE FUNCTION count_revision('articles');

CREATE TRIGGER count_revision BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON sample_articles
  FOR EACH STATEMENT EXECUTE FUNCTION count_revision('articles');

CREATE TRIGGER count_revision BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON settings
  FOR EACH STATEMENT EXECUTE FUNCTION count_revision('settings');
