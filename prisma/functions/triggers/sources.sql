-- A refresh that fails raises a fault, in src/knowledge/import/refresh.ts. It ends with the failure, however that goes:
-- by a later refresh, by an import by hand, or with the source itself.
CREATE FUNCTION clear_source_fault() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' OR NEW.failure IS NULL THEN
    DELETE FROM faults WHERE key = 'source:' || left(encode(sha256(convert_to(OLD.name, 'UTF8')), 'hex'), 16);
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER clear_source_fault AFTER UPDATE OR DELETE ON sources
  FOR EACH ROW WHEN (OLD.failure IS NOT NULL) EXECUTE FUNCTION clear_source_fault();
